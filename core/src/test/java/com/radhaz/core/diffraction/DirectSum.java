package com.radhaz.core.diffraction;

import com.radhaz.core.aperture.Beam;
import com.radhaz.core.station.Shape;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The Rayleigh–Sommerfeld integral as it is written, by the midpoint rule over the whole aperture.
 */
final class DirectSum {
  private final double k;
  private final double[] xs;
  private final double[] ys;
  private final double[] weights;
  private final double scale;

  /**
   * With {@code n} cells along x or the radius, and as many across for one half; the other is its
   * mirror image.
   */
  DirectSum(Beam beam, double taperDb, Cut cut, int n) {
    double major = beam.antenna().diameterM() / 2;
    double minor = beam.antenna().smallestDimension().meters() / 2;
    double a = cut == Cut.MAJOR ? major : minor;
    double b = cut == Cut.MAJOR ? minor : major;
    boolean box = beam.antenna().shape() == Shape.RECTANGULAR;
    double p = Math.pow(10, taperDb / 20);
    DoubleUnaryOperator profile = r -> p + (1 - p) * (1 - r * r);
    k = 2 * Math.PI * beam.frequency().frequencyGHz() * 1e9 / 299_792_458;
    xs = new double[n * n];
    ys = new double[n * n];
    weights = new double[n * n];
    double power = 0;
    for (int i = 0; i < n * n; i++) {
      int outer = i / n;
      double s = (outer + 0.5) / n;
      double t = (i % n + 0.5) / n;
      xs[i] = a * (box ? 2 * s - 1 : s * Math.cos(Math.PI * t));
      ys[i] = b * (box ? t : s * Math.sin(Math.PI * t));
      double area = 2 * a * b * (box ? 2 : Math.PI * s) / n / n;
      double amplitude =
          box
              ? profile.applyAsDouble(2 * s - 1) * profile.applyAsDouble(t)
              : profile.applyAsDouble(s);
      weights[i] = amplitude * area;
      power += amplitude * amplitude * area;
    }
    double taperEfficiency =
        Math.pow(DoubleStream.of(weights).sum(), 2) / power / beam.antenna().area().squareMeters();
    scale =
        beam.powerInBeam().watts()
            * Math.min(1, beam.impliedEfficiency() / taperEfficiency)
            / power
            / 10;
  }

  double at(FieldPoint point) {
    double z = point.axialM();
    WaveSum sum = new WaveSum();
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - point.radialM();
      double s2 = dx * dx + ys[i] * ys[i];
      double range = Math.sqrt(s2 + z * z);
      double weight = weights[i] / (range * range * range);
      sum.add(weight, -weight * k * range, k * s2 / (range + z));
    }
    return scale * sum.squaredMagnitude() * z * z / (4 * Math.PI * Math.PI);
  }
}
