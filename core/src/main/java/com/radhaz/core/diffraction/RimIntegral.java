package com.radhaz.core.diffraction;

/**
 * The first Rayleigh–Sommerfeld integral as a line integral round the rim, with no approximation.
 *
 * <p>From the point's foot, a source is at (ξ, η), at s in the plane and at R from the point. The
 * kernel has the successive antiderivatives in s·ds, with E = exp(ik(R − z)):
 *
 * <pre>f1 = −zE/R    f2 = izE/k    f3 = zE(R/k² + i/k³)</pre>
 *
 * The amplitude is X − βη²Y, where X = 1 − α(x + ξ)², and Y is X for a rectangle and 1 for an
 * ellipse. Integrating by parts until no area integral is left, with Ωn = ∮(fn(s) − fn(0))dφ:
 *
 * <pre>
 * 2πU = X(0)Ω1 + (α + βY(0))Ω2 + βγΩ3 − ∮(2x + ξ)(αf1 + βγf2)dη + β∮ηYf1 dξ</pre>
 *
 * Here γ is α for a rectangle and 0 for an ellipse. By symmetry, half the rim is enough.
 */
final class RimIntegral {
  private final double x;
  private final double z;
  private final double k;
  private final double zOverK;
  private final double alpha;
  private final double beta;
  private final double gamma;
  private final double first;
  private final double second;
  private final double third;
  private final WaveSum sum = new WaveSum();
  private double angle;

  private RimIntegral(Aperture aperture, double x, double z) {
    this.x = x;
    this.z = z;
    k = aperture.k();
    zOverK = z / k;
    alpha = aperture.droop() / (aperture.a() * aperture.a());
    beta = aperture.droop() / (aperture.b() * aperture.b());
    gamma = aperture.rectangular() ? alpha : 0;
    first = 1 - alpha * x * x;
    second = alpha + beta * (1 - gamma * x * x);
    third = beta * gamma * zOverK / k;
  }

  /** |U|², where the amplitude at the aperture's center is 1. */
  static double intensity(Aperture aperture, double x, double z) {
    RimIntegral rim = new RimIntegral(aperture, x, z);
    if (aperture.rectangular()) {
      rim.rectangle(aperture);
    } else {
      rim.ellipse(aperture);
    }
    return rim.finish();
  }

  static long samples(Aperture aperture, double x, double z) {
    return aperture.rectangular()
        ? longSide(aperture, x, z).size() + 2L * halfSide(aperture, x, z).size()
        : ellipseNodes(aperture, x, z);
  }

  /**
   * The midpoint rule is exact for a periodic integrand once it has passed its highest harmonic.
   */
  private static int ellipseNodes(Aperture aperture, double x, double z) {
    double a = aperture.a();
    double b = aperture.b();
    double oval = Math.abs(a * a - b * b) / 2;
    double harmonic =
        aperture.k() * Math.min(Math.max(a, b), (a * x + oval) / aperture.nearest(x, z));
    return (int) ((harmonic + (oval == 0 ? 1 : 1.6) * (7 * Math.cbrt(harmonic) + 10)) / 2) + 1;
  }

  private static GaussRule longSide(Aperture aperture, double x, double z) {
    return GaussRule.spanning(2 * aperture.a() * aperture.phaseRateX(x, z));
  }

  private static GaussRule halfSide(Aperture aperture, double x, double z) {
    return GaussRule.spanning(aperture.b() * aperture.phaseRateY(x, z));
  }

  private void ellipse(Aperture aperture) {
    double a = aperture.a();
    double b = aperture.b();
    int nodes = ellipseNodes(aperture, x, z);
    double step = Math.PI / nodes;
    double cos = Math.cos(step / 2);
    double sin = Math.sin(step / 2);
    double stepCos = cos * cos - sin * sin;
    double stepSin = 2 * sin * cos;
    for (int i = 0; i < nodes; i++) {
      add(a * cos, b * sin, -a * sin * step, b * cos * step);
      double turned = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = turned;
    }
  }

  private void rectangle(Aperture aperture) {
    double a = aperture.a();
    double b = aperture.b();
    GaussRule side = halfSide(aperture, x, z);
    for (int i = 0; i < side.size(); i++) {
      add(a, b * side.node(i), 0, b * side.weight(i));
      add(-a, b * side.node(i), 0, -b * side.weight(i));
    }
    GaussRule top = longSide(aperture, x, z);
    for (int i = 0; i < top.size(); i++) {
      add(a * (1 - 2 * top.node(i)), b, -2 * a * top.weight(i), 0);
    }
  }

  private void add(double rimX, double eta, double dXi, double dEta) {
    double xi = rimX - x;
    double s2 = xi * xi + eta * eta;
    double range = Math.sqrt(s2 + z * z);
    double dPhi = (xi * dEta - eta * dXi) / s2;
    double sideways = (x + rimX) * dEta;
    double ofF1 = first * dPhi - alpha * sideways + beta * eta * (1 - gamma * rimX * rimX) * dXi;
    double ofF2 = second * dPhi - beta * gamma * sideways;
    double ofF3 = third * dPhi;
    sum.add(ofF3 * range - ofF1 * z / range, ofF2 * zOverK + ofF3 / k, k * s2 / (range + z));
    angle += dPhi;
  }

  /** Takes off each fn(0), which inside the rim is the geometrical wave. */
  private double finish() {
    sum.add(angle * (first - third * z), -angle * (second * zOverK + third / k), 0);
    return sum.squaredMagnitude() / (Math.PI * Math.PI);
  }
}
