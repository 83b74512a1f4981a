package com.radhaz.core.limits;

import com.radhaz.core.input.Coded;

/** Whether a density is within a tier's limit. */
public enum Verdict implements Coded {
  COMPLIES("Complies"),
  EXCEEDS("Exceeds");

  private final String label;

  Verdict(String label) {
    this.label = label;
  }

  /** Judges the unrounded figure. Equal to the limit complies. */
  public static Verdict of(double density, double limit) {
    return density > limit ? EXCEEDS : COMPLIES;
  }

  @Override
  public String label() {
    return label;
  }
}
