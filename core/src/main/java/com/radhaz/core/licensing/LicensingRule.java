package com.radhaz.core.licensing;

import com.radhaz.core.input.Coded;

/** The rules of 47 CFR part 25 that decide whether an application is routine. */
public enum LicensingRule implements Coded {
  INPUT_DENSITY("Input power density", "47 CFR 25.212"),
  HORIZON_DENSITY("EIRP density toward the horizon", "47 CFR 25.204"),
  MINIMUM_ELEVATION("Minimum elevation", "47 CFR 25.205");

  private final String label;
  private final String citation;

  LicensingRule(String label, String citation) {
    this.label = label;
    this.citation = citation;
  }

  @Override
  public String label() {
    return label;
  }

  public String citation() {
    return citation;
  }
}
