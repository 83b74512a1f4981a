package com.radhaz.persistence.staff;

import com.radhaz.persistence.store.Versioned;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import java.util.HashSet;
import java.util.Set;

@Entity
class Staff extends Versioned {
  private String username;
  private String displayName;
  private String title;
  private String license;
  private String email;
  private String passwordHash;
  private boolean archived;

  @ElementCollection
  @CollectionTable(name = "staff_role", joinColumns = @JoinColumn(name = "staff_id"))
  @Column(name = "role")
  @Enumerated(EnumType.STRING)
  private Set<Role> roles = new HashSet<>();

  Staff() {}

  final void describe(StaffDetails details) {
    username = details.username();
    displayName = details.displayName();
    title = details.title();
    license = details.license();
    email = details.email();
    archived = details.archived();
    roles.retainAll(details.roles());
    roles.addAll(details.roles());
  }

  void changePassword(String password) {
    passwordHash = Passwords.hash(password);
  }

  boolean signsInWith(String password) {
    return Passwords.matches(password, passwordHash) && !archived;
  }

  StaffDetails details() {
    return new StaffDetails(username, displayName, title, license, roles, archived, email);
  }

  Actor actor() {
    return new Actor(id(), details());
  }
}
