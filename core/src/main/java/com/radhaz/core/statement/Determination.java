package com.radhaz.core.statement;

import com.radhaz.core.input.Coded;

/** Whether a rule asks for a further filing. */
public enum Determination implements Coded {
  REQUIRED("Required"),
  NOT_REQUIRED("Not required"),
  UNDETERMINED("Undetermined");

  private final String label;

  Determination(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
