package com.radhaz.core.diffraction;

/**
 * The first Rayleigh–Sommerfeld integral, 2πU = ∬A·z(1/R − ik)·exp(ikR)/R², chord by chord. Far
 * from the aperture the rim's terms cancel and lose their digits, but there the phase hardly turns
 * along a chord, so that this is cheap.
 */
final class ChordIntegral {
  private ChordIntegral() {}

  /** |U|², where the amplitude at the aperture's center is 1. */
  static double intensity(Aperture aperture, double x, double z) {
    GaussRule chords = chords(aperture, x, z);
    GaussRule along = along(aperture, x, z);
    double k = aperture.k();
    double center = Math.sqrt(x * x + z * z);
    WaveSum sum = new WaveSum();
    for (int i = 0; i < chords.size(); i++) {
      // An ellipse is cut at even angles, which keeps the integrand smooth at its tips.
      double t = chords.node(i);
      double u = aperture.a() * (aperture.rectangular() ? 2 * t - 1 : Math.cos(Math.PI * t));
      double length = aperture.rectangular() ? 1 : Math.sin(Math.PI * t);
      double strip = (aperture.rectangular() ? 2 : Math.PI * length) * length * chords.weight(i);
      for (int j = 0; j < along.size(); j++) {
        double y = aperture.b() * length * along.node(j);
        double beyond = u * (u - 2 * x) + y * y;
        double range = Math.sqrt(center * center + beyond);
        double weight = aperture.amplitude(u, y) * strip * along.weight(j) / (range * range);
        sum.add(weight / range, -weight * k, k * beyond / (range + center));
      }
    }
    return sum.squaredMagnitude() * Math.pow(z * aperture.a() * aperture.b() / Math.PI, 2);
  }

  static long samples(Aperture aperture, double x, double z) {
    return (long) chords(aperture, x, z).size() * along(aperture, x, z).size();
  }

  private static GaussRule chords(Aperture aperture, double x, double z) {
    double across = aperture.a() * aperture.phaseRateX(x, z);
    return GaussRule.spanning(
        aperture.rectangular()
            ? 2 * across
            : Math.PI * (across + aperture.b() * aperture.phaseRateY(x, z) / 2));
  }

  private static GaussRule along(Aperture aperture, double x, double z) {
    return GaussRule.spanning(aperture.b() * aperture.phaseRateY(x, z));
  }
}
