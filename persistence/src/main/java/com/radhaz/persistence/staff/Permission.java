package com.radhaz.persistence.staff;

import com.radhaz.persistence.store.RefusedException;

/** What goes beyond reading, and who may do it. */
public enum Permission {
  WRITE("an engineer or a manager"),
  APPROVE("a manager"),
  ADMINISTER("an admin");

  private final String holders;

  Permission(String holders) {
    this.holders = holders;
  }

  boolean heldBy(Role role) {
    return switch (this) {
      case WRITE -> role == Role.ENGINEER || role == Role.MANAGER;
      case APPROVE -> role == Role.MANAGER;
      case ADMINISTER -> role == Role.ADMIN;
    };
  }

  public RefusedException refusal() {
    return new RefusedException(
        RefusedException.Ground.NOT_ALLOWED, "Only " + holders + " may do this.");
  }
}
