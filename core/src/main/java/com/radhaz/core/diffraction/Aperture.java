package com.radhaz.core.diffraction;

/**
 * An in-phase ellipse or rectangle, seen from points in the plane y = 0.
 *
 * @param a the half size along x
 * @param b the half size along y
 * @param droop 1 − p: how far the amplitude falls from the center to the edge
 * @param k the wavenumber, 2π/λ
 */
record Aperture(boolean rectangular, double a, double b, double droop, double k) {
  double amplitude(double x, double y) {
    double alongX = droop * x * x / (a * a);
    double alongY = droop * y * y / (b * b);
    return rectangular ? (1 - alongX) * (1 - alongY) : 1 - alongX - alongY;
  }

  double meanAmplitude() {
    return rectangular ? Math.pow(1 - droop / 3, 2) : 1 - droop / 2;
  }

  double meanSquare() {
    return rectangular
        ? Math.pow(1 - 2 * droop / 3 + droop * droop / 5, 2)
        : 1 - droop + droop * droop / 3;
  }

  /** The most that the phase at a point turns as its source moves one meter along x. */
  double phaseRateX(double x, double z) {
    return k * (x + a) / Math.sqrt((x + a) * (x + a) + z * z);
  }

  double phaseRateY(double x, double z) {
    return k * b / nearest(x, z);
  }

  double nearest(double x, double z) {
    double beside = Math.max(0, x - a);
    return Math.sqrt(beside * beside + z * z);
  }
}
