package com.radhaz.core.diffraction;

import com.radhaz.core.quantity.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The density along the beam axis, sampled closely enough to show every ripple. */
final class AxisScan {
  private static final double RADIANS_PER_STEP = 0.3;
  private static final int REFINEMENTS = 40;
  private static final int DRAWN_PER_DECADE = 150;

  private final DiffractedField field;
  private final List<Sample> samples;

  AxisScan(DiffractedField field, double fromM, double toM) {
    this.field = field;
    samples =
        new ArrayList<>(
            DoubleStream.of(ranges(field, fromM, toM)).parallel().mapToObj(this::sample).toList());
    int top = samples.indexOf(peak());
    samples.add(
        summit(
            samples.get(Math.max(0, top - 1)).axialM(),
            samples.get(Math.min(samples.size() - 1, top + 1)).axialM()));
    samples.sort(Comparator.comparingDouble(Sample::axialM));
  }

  static long work(DiffractedField field, double fromM, double toM) {
    return DoubleStream.of(ranges(field, fromM, toM)).mapToLong(z -> field.samples(z, 0)).sum();
  }

  Sample peak() {
    return Collections.max(samples, Sample.BY_DENSITY);
  }

  /** The distance beyond which the axis stays within a limit; 0 if it never exceeds it. */
  double reach(double limit) {
    for (int i = samples.size() - 2; i >= 0; i--) {
      if (samples.get(i).mwPerCm2() > limit) {
        double near = samples.get(i).axialM();
        double far = samples.get(i + 1).axialM();
        for (int step = 0; step < REFINEMENTS; step++) {
          double middle = (near + far) / 2;
          if (field.at(middle, 0) > limit) {
            near = middle;
          } else {
            far = middle;
          }
        }
        return far;
      }
    }
    return 0;
  }

  /** The curve for a figure: where ripples are finer than it can show, their highs and lows. */
  List<Sample> curve() {
    return samples.stream()
        .collect(
            Collectors.groupingBy(
                sample -> Math.round(DRAWN_PER_DECADE * Math.log10(sample.axialM()))))
        .values()
        .stream()
        .flatMap(
            near ->
                Stream.of(
                        Collections.min(near, Sample.BY_DENSITY),
                        Collections.max(near, Sample.BY_DENSITY))
                    .distinct())
        .sorted(Comparator.comparingDouble(Sample::axialM))
        .map(sample -> new Sample(rounded(sample.axialM()), 0, rounded(sample.mwPerCm2())))
        .toList();
  }

  /** The wave from the farthest part of the rim lags that from the center by kr²/2z. */
  private static double[] ranges(DiffractedField field, double fromM, double toM) {
    Aperture aperture = field.aperture();
    double rim =
        aperture.rectangular()
            ? Math.hypot(aperture.a(), aperture.b())
            : Math.max(aperture.a(), aperture.b());
    double lag = aperture.k() * rim * rim / 2;
    return DoubleStream.concat(
            DoubleStream.iterate(
                fromM, z -> z < toM, z -> z * (1 + Math.min(0.01, RADIANS_PER_STEP * z / lag))),
            DoubleStream.of(toM))
        .toArray();
  }

  private Sample summit(double near, double far) {
    for (int step = 0; step < REFINEMENTS; step++) {
      double third = (far - near) / 3;
      if (field.at(near + third, 0) < field.at(far - third, 0)) {
        near += third;
      } else {
        far -= third;
      }
    }
    return sample(near);
  }

  private Sample sample(double axialM) {
    return new Sample(axialM, 0, field.at(axialM, 0));
  }

  private static double rounded(double value) {
    return Double.parseDouble(Figures.significant(value));
  }
}
