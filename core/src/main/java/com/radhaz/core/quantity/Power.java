package com.radhaz.core.quantity;

/** Radio-frequency power. */
public record Power(double watts) {
  public Power times(double factor) {
    return new Power(watts * factor);
  }

  public Power afterLoss(double decibels) {
    return times(Decibels.toRatio(-decibels));
  }

  public double dbw() {
    return Decibels.of(watts);
  }
}
