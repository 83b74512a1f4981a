package com.radhaz.persistence.staff;

/**
 * The signed-in member of staff on whose behalf a use case runs.
 *
 * @param byProvider they came in by single sign-on, and so the pages have them sign that way too
 */
public record Actor(long id, StaffDetails details, boolean byProvider) {
  public Actor(long id, StaffDetails details) {
    this(id, details, false);
  }

  public String username() {
    return details.username();
  }

  public boolean may(Permission permission) {
    return details.roles().stream().anyMatch(permission::heldBy);
  }

  public void require(Permission permission) {
    if (!may(permission)) {
      throw permission.refusal();
    }
  }
}
