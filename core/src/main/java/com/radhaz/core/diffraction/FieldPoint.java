package com.radhaz.core.diffraction;

import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.NumberField;
import com.radhaz.core.input.Unit;

/**
 * A point in front of an aperture: how far along the beam axis, and how far to either side of it.
 */
public record FieldPoint(double axialM, double radialM) {
  public static final NumberField AXIAL =
      new NumberField("axialM", "Distance along the axis", Unit.METERS, -1e9, 1e9);
  public static final NumberField RADIAL =
      new NumberField("radialM", "Distance from the axis", Unit.METERS, -1e9, 1e9);

  public static FieldPoint read(FieldReader in) {
    return new FieldPoint(in.number(AXIAL), in.number(RADIAL));
  }
}
