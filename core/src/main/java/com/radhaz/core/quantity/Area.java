package com.radhaz.core.quantity;

/** The physical area of an aperture, a subreflector or a feed. */
public record Area(double squareMeters) {
  public static Area ofCircle(Length diameter) {
    return new Area(Math.PI * diameter.meters() * diameter.meters() / 4);
  }
}
