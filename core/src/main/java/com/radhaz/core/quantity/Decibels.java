package com.radhaz.core.quantity;

/** Power ratios and their decibel values. */
public final class Decibels {
  private Decibels() {}

  public static double of(double ratio) {
    return 10 * Math.log10(ratio);
  }

  public static double toRatio(double decibels) {
    return Math.pow(10, decibels / 10);
  }
}
