package com.radhaz.core.limits;

import com.radhaz.core.input.Coded;

/** Who is exposed. */
public enum Tier implements Coded {
  PUBLIC("Public", "general population/uncontrolled"),
  OCCUPATIONAL("Occupational", "occupational/controlled");

  private final String label;
  private final String ruleName;

  Tier(String label, String ruleName) {
    this.label = label;
    this.ruleName = ruleName;
  }

  @Override
  public String label() {
    return label;
  }

  /** The tier's name in 47 CFR 1.1310. */
  public String ruleName() {
    return ruleName;
  }
}
