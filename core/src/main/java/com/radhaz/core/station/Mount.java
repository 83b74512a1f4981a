package com.radhaz.core.station;

import com.radhaz.core.input.Coded;

/** What an antenna stands on. */
public enum Mount implements Coded {
  GROUND("Ground"),
  ROOF("Roof"),
  VEHICLE("Vehicle");

  private final String label;

  Mount(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
