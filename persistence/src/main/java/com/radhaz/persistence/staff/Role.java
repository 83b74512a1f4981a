package com.radhaz.persistence.staff;

import com.radhaz.core.input.Coded;

/** What a member of staff does. Every role reads everything. */
public enum Role implements Coded {
  ENGINEER("Engineer"),
  MANAGER("Manager"),
  AUDITOR("Auditor"),
  ADMIN("Admin");

  private final String label;

  Role(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
