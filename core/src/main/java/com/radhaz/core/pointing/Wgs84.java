package com.radhaz.core.pointing;

/** The ellipsoid that coordinates refer to. */
public final class Wgs84 {
  private static final double RADIUS_KM = 6378.137;
  private static final double FLATTENING = 1 / 298.257223563;

  static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  private Wgs84() {}

  public static double metersPerDegreeEast(double latitudeDeg) {
    return Math.toRadians(1000 * normalKm(latitudeDeg) * Math.cos(Math.toRadians(latitudeDeg)));
  }

  public static double metersPerDegreeNorth(double latitudeDeg) {
    return Math.toRadians(
        1000
            * (1 - ECCENTRICITY_SQUARED)
            * Math.pow(normalKm(latitudeDeg), 3)
            / (RADIUS_KM * RADIUS_KM));
  }

  /** The radius of curvature across the meridian. */
  static double normalKm(double latitudeDeg) {
    double sin = Math.sin(Math.toRadians(latitudeDeg));
    return RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  }
}
