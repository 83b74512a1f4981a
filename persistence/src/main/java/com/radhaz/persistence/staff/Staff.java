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
import java.util.List;
import java.util.Optional;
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

  static Optional<Staff> named(String username) {
    return StaffDetails.USERNAME.problem(username).isPresent()
        ? Optional.empty()
        : Staff.<Staff>find("username", username).singleResultOptional();
  }

  static List<Staff> activeAdmins() {
    return Staff.list("from Staff s where s.archived = false and ?1 member of s.roles", Role.ADMIN);
  }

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

  /** Asks the database again, in case the password or the account has changed since loading. */
  boolean stillSignsIn() {
    return Staff.count("id = ?1 and passwordHash = ?2 and archived = false", id(), passwordHash)
        > 0;
  }

  void reinstateAsAdmin() {
    archived = false;
    roles.add(Role.ADMIN);
  }

  StaffDetails details() {
    return new StaffDetails(username, displayName, title, license, roles, archived, email);
  }

  Actor actor() {
    return new Actor(id(), details());
  }
}
