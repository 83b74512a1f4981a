package com.radhaz.core.licensing;

import com.radhaz.core.input.Coded;

/** The result of holding a figure against a licensing rule. */
public enum Outcome implements Coded {
  PASSES("Passes"),
  FAILS("Fails"),
  NOT_APPLICABLE("Does not apply"),
  UNDETERMINED("Undetermined");

  private final String label;

  Outcome(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
