package com.radhaz.persistence.staff;

/** The signed-in member of staff on whose behalf a use case runs. */
public record Actor(long id, StaffDetails details) {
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
