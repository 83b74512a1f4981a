package com.radhaz.core.limits;

import com.radhaz.core.input.Coded;

/** The four categories of RF exposure sign of 47 CFR 1.1307(b)(4). */
public enum SignCategory implements Coded {
  INFORMATION("Category One"),
  NOTICE("Category Two"),
  CAUTION("Category Three"),
  WARNING("Category Four");

  private final String label;

  SignCategory(String label) {
    this.label = label;
  }

  public static SignCategory of(double density, ByTier limits) {
    if (density > 10 * limits.occupational()) {
      return WARNING;
    }
    if (density > limits.occupational()) {
      return CAUTION;
    }
    return density > limits.publicTier() ? NOTICE : INFORMATION;
  }

  @Override
  public String label() {
    return label;
  }

  public String signalWord() {
    return name();
  }
}
