package com.radhaz.core.licensing;

import com.radhaz.core.station.Emission;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The designators of 47 CFR 2.201 and 2.202, such as {@code 36M0G7W}. */
public final class EmissionDesignator {
  private static final String UNIT_LETTERS = "HKMG";

  private EmissionDesignator() {}

  public static String of(Emission emission) {
    BigDecimal hertz = statedHertz(emission);
    int wholeDigits = hertz.precision() - hertz.scale();
    int thousands = (wholeDigits - 1) / 3;
    int point = wholeDigits - 3 * thousands;
    String digits = hertz.movePointRight(3 - wholeDigits).toBigInteger().toString();
    return digits.substring(0, point)
        + UNIT_LETTERS.charAt(thousands)
        + digits.substring(point)
        + emission.classification();
  }

  /** The bandwidth that a reader takes from the designator. */
  static double statedMegahertz(Emission emission) {
    return statedHertz(emission).movePointLeft(6).doubleValue();
  }

  /** Three digits, and half rounds up. */
  private static BigDecimal statedHertz(Emission emission) {
    return BigDecimal.valueOf(emission.bandwidthMHz())
        .movePointRight(6)
        .round(new MathContext(3, RoundingMode.HALF_UP));
  }
}
