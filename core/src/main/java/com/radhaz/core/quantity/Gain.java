package com.radhaz.core.quantity;

/** Antenna gain over an isotropic radiator. */
public record Gain(double dbi) {
  public static Gain ofRatio(double ratio) {
    return new Gain(Decibels.of(ratio));
  }

  public double ratio() {
    return Decibels.toRatio(dbi);
  }
}
