package com.radhaz.core.aperture;

/** The co-polar gain envelopes of 47 CFR 25.209(a), in dBi. Each range includes its upper end. */
final class Rule25209 {
  /** Below its first angle a plane has no envelope, so only the main beam bounds the gain. */
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private Rule25209() {}

  /** The higher of the planes tangent and perpendicular to the geostationary arc. */
  static double envelopeDbi(double frequencyGHz, double angleDeg) {
    boolean ka =
        (frequencyGHz >= 24.75 && frequencyGHz <= 25.25)
            || (frequencyGHz >= 27.5 && frequencyGHz <= 30);
    boolean ku = frequencyGHz >= 14 && frequencyGHz <= 14.5;
    // The perpendicular plane is the higher at every angle but 7° to 9.2°, where the other is 8
    // dBi.
    double perpendicular = ka ? perpendicularKa(angleDeg) : perpendicular(angleDeg, ku);
    return angleDeg > 7 && angleDeg <= 9.2 ? Math.max(8, perpendicular) : perpendicular;
  }

  private static double perpendicular(double angleDeg, boolean ku) {
    if (angleDeg <= 3) {
      return UNBOUNDED;
    }
    if (angleDeg <= (ku ? 19.1 : 48)) {
      return slope(32, angleDeg);
    }
    return ku ? 0 : -10;
  }

  private static double perpendicularKa(double angleDeg) {
    if (angleDeg <= 3.5) {
      return UNBOUNDED;
    }
    if (angleDeg <= 7) {
      return slope(32, angleDeg);
    }
    if (angleDeg <= 9.2) {
      return 10.9;
    }
    return angleDeg <= 19.1 ? slope(35, angleDeg) : 3;
  }

  private static double slope(double atOneDegree, double angleDeg) {
    return atOneDegree - 25 * Math.log10(angleDeg);
  }
}
