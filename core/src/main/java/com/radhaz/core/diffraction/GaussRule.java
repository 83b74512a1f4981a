package com.radhaz.core.diffraction;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gauss–Legendre quadrature from 0 to 1, in as many panels as an oscillating integrand needs. */
record GaussRule(int panels) {
  private static final int ORDER = 16;

  /** Over this much phase, a panel is exact to about one part in 10¹⁰. */
  private static final double RADIANS_PER_PANEL = 24;

  private static final double[] ROOTS =
      IntStream.range(0, ORDER).mapToDouble(GaussRule::root).toArray();
  private static final double[] WEIGHTS =
      DoubleStream.of(ROOTS).map(x -> 1 / ((1 - x * x) * Math.pow(legendre(x)[1], 2))).toArray();

  /** For a phase that would turn by so much over the whole interval at its highest rate. */
  static GaussRule spanning(double radians) {
    // The margin covers the amplitude's own variation.
    return new GaussRule((int) Math.ceil((radians + 12) / RADIANS_PER_PANEL));
  }

  int size() {
    return panels * ORDER;
  }

  double node(int i) {
    int panel = i / ORDER;
    return (panel + (1 + ROOTS[i % ORDER]) / 2) / panels;
  }

  double weight(int i) {
    return WEIGHTS[i % ORDER] / panels;
  }

  private static double root(int index) {
    double x = Math.cos(Math.PI * (index + 0.75) / (ORDER + 0.5));
    for (int step = 0; step < 6; step++) {
      double[] at = legendre(x);
      x -= at[0] / at[1];
    }
    return x;
  }

  /** The Legendre polynomial and its slope. */
  private static double[] legendre(double x) {
    double before = 1;
    double value = x;
    for (int n = 2; n <= ORDER; n++) {
      double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
      before = value;
      value = next;
    }
    return new double[] {value, ORDER * (x * value - before) / (x * x - 1)};
  }
}
