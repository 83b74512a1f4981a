package com.radhaz.core.station;

import com.radhaz.core.input.Coded;

/** The outline of an aperture. */
public enum Shape implements Coded {
  CIRCULAR("Circular"),
  ELLIPTICAL("Elliptical"),
  RECTANGULAR("Rectangular");

  private final String label;

  Shape(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
