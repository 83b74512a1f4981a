package com.radhaz.web.apidocs;

import com.radhaz.core.input.Coded;
import com.radhaz.persistence.staff.Role;
import java.util.List;

/** Who may use a route, as far as roles decide it. */
public enum Audience implements Coded {
  ANYONE("Anyone with a username and password"),
  STAFF("Every role"),
  WRITERS("Engineers and managers"),
  MANAGERS("Managers"),
  ADMINS("Admins");

  private final String label;

  Audience(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  public List<Role> roles() {
    return switch (this) {
      case ANYONE, STAFF -> List.of(Role.values());
      case WRITERS -> List.of(Role.ENGINEER, Role.MANAGER);
      case MANAGERS -> List.of(Role.MANAGER);
      case ADMINS -> List.of(Role.ADMIN);
    };
  }
}
