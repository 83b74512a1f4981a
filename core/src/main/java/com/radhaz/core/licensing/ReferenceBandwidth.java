package com.radhaz.core.licensing;

import com.radhaz.core.quantity.Decibels;

/** The bandwidth in which a rule states a spectral density. */
public enum ReferenceBandwidth {
  FOUR_KILOHERTZ(0.004, "dBW/4 kHz"),
  ONE_MEGAHERTZ(1, "dBW/MHz");

  private final double megahertz;
  private final String unit;

  ReferenceBandwidth(double megahertz, String unit) {
    this.megahertz = megahertz;
    this.unit = unit;
  }

  public String unit() {
    return unit;
  }

  /** A carrier narrower than the reference bandwidth has all of its power inside it. */
  public double density(double dbw, double bandwidthMHz) {
    return dbw - Math.max(0, Decibels.of(bandwidthMHz / megahertz));
  }
}
