package com.radhaz.core.station;

import com.radhaz.core.input.Coded;

/** The kinds of airfield that 47 CFR 17.7(b) tells apart. */
public enum Airfield implements Coded {
  NONE("None within 6.10 km (20,000 ft)"),
  LONG_RUNWAY("Airport with a runway over 3,200 ft"),
  SHORT_RUNWAY("Airport with no runway over 3,200 ft"),
  HELIPORT("Heliport");

  private final String label;

  Airfield(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
