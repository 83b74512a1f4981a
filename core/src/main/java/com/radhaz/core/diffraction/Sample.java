package com.radhaz.core.diffraction;

import java.util.Comparator;

/** The density at a point, with its distances along the axis and from it. */
public record Sample(double axialM, double radialM, double mwPerCm2) {
  static final Comparator<Sample> BY_DENSITY = Comparator.comparingDouble(Sample::mwPerCm2);
}
