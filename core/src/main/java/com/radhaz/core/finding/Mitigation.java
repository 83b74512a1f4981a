package com.radhaz.core.finding;

import com.radhaz.core.input.Coded;

/** A measure by which the licensee keeps people out of a hazard. */
public enum Mitigation implements Coded {
  WARNING_SIGNS("Warning signs"),
  RESTRICTED_ACCESS("Restricted access"),
  ELEVATED_MOUNT("Mounted out of reach"),
  BEAM_PATH_CLEAR("Beam path kept clear"),
  TRAINED_PERSONNEL("Trained personnel only"),
  TRANSMITTER_OFF_FOR_MAINTENANCE("Transmitter off for maintenance");

  private final String label;

  Mitigation(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
