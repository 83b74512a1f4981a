package com.radhaz.core.diffraction;

import com.radhaz.core.input.Coded;

/** A plane through the beam axis. The two are alike for a circular aperture. */
public enum Cut implements Coded {
  MAJOR("major axis"),
  MINOR("minor axis");

  private final String label;

  Cut(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
