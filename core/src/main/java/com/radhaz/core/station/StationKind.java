package com.radhaz.core.station;

import com.radhaz.core.input.Coded;

/** Whether a station stays in one place. */
public enum StationKind implements Coded {
  FIXED("Fixed"),
  VEHICLE_MOUNTED("Vehicle-mounted"),
  TRANSPORTABLE("Transportable");

  private final String label;

  StationKind(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
