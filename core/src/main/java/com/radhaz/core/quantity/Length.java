package com.radhaz.core.quantity;

/** A size or a distance. */
public record Length(double meters) {
  public static final Length ZERO = new Length(0);

  private static final double METERS_PER_FOOT = 0.3048;

  public double feet() {
    return meters / METERS_PER_FOOT;
  }
}
