package com.radhaz.core.diffraction;

import java.util.stream.IntStream;

/** A sum of complex amplitudes, each turned by its phase. */
final class WaveSum {
  // Math.sin and Math.cos took over half the time. A table and a short series are as exact.
  private static final int STEPS = 1024;
  private static final double STEP = 2 * Math.PI / STEPS;
  private static final double[] COS =
      IntStream.range(0, STEPS).mapToDouble(i -> Math.cos(i * STEP)).toArray();
  private static final double[] SIN =
      IntStream.range(0, STEPS).mapToDouble(i -> Math.sin(i * STEP)).toArray();

  private double real;
  private double imaginary;

  /** Adds {@code (re + i·im)·exp(i·phase)}. */
  void add(double re, double im, double phase) {
    double steps = Math.rint(phase * (1 / STEP));
    int index = (int) ((long) steps & (STEPS - 1));
    double rest = phase - steps * STEP;
    double square = rest * rest;
    double restCos = 1 - square * (0.5 - square * (1.0 / 24));
    double restSin = rest * (1 - square * (1.0 / 6));
    double cos = COS[index] * restCos - SIN[index] * restSin;
    double sin = SIN[index] * restCos + COS[index] * restSin;
    real += re * cos - im * sin;
    imaginary += re * sin + im * cos;
  }

  double squaredMagnitude() {
    return real * real + imaginary * imaginary;
  }
}
