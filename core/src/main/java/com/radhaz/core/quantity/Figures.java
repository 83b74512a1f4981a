package com.radhaz.core.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds figures for display, always toward the safe side where there is one. */
public final class Figures {
  private static final int DIGITS = 4;
  private static final int ALL_DIGITS = 17;

  /** Enough for anything typed, and few enough to shed the noise of binary arithmetic. */
  private static final MathContext WITHOUT_NOISE = new MathContext(12);

  private Figures() {}

  /** An input as it would be typed: up to eight digits, with no trailing zeros. */
  public static String plain(double value) {
    if (!Double.isFinite(value)
        || Math.abs(value) >= 1e15
        || (value != 0 && Math.abs(value) < 1e-15)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value).round(new MathContext(8)).stripTrailingZeros().toPlainString();
  }

  /** Four significant digits. */
  public static String significant(double value) {
    return round(value, RoundingMode.HALF_UP);
  }

  /** Four significant digits, never below the value: for safe distances. */
  public static String up(double value) {
    return round(value, RoundingMode.CEILING);
  }

  /** Four significant digits, never above the value: for limits and permitted powers. */
  public static String down(double value) {
    return round(value, RoundingMode.FLOOR);
  }

  /** Four significant digits, or as many more as it takes to look above each limit it exceeds. */
  public static String against(double value, double... limits) {
    BigDecimal exact = BigDecimal.valueOf(value);
    int digits = DIGITS;
    for (double limit : limits) {
      while (value > limit
          && digits < ALL_DIGITS
          && exact.round(new MathContext(digits)).compareTo(BigDecimal.valueOf(limit)) <= 0) {
        digits++;
      }
    }
    return padded(exact.round(new MathContext(digits)), digits);
  }

  /** A fixed number of decimals, as for decibels and angles. */
  public static String fixed(double value, int decimals) {
    return fixed(value, decimals, RoundingMode.HALF_UP);
  }

  public static String fixed(double value, int decimals, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(WITHOUT_NOISE).setScale(decimals, mode).toPlainString();
  }

  /** A distance in meters with feet, as in {@code 67.25 m (220.6 ft)}. */
  public static String distance(double meters) {
    return significant(meters) + " m (" + significant(new Length(meters).feet()) + " ft)";
  }

  /** A distance to keep, in meters with feet, both rounded up. */
  public static String distanceUp(double meters) {
    return up(meters) + " m (" + up(new Length(meters).feet()) + " ft)";
  }

  private static String round(double value, RoundingMode mode) {
    return padded(
        BigDecimal.valueOf(value).round(WITHOUT_NOISE).round(new MathContext(DIGITS, mode)),
        DIGITS);
  }

  private static String padded(BigDecimal value, int digits) {
    return value.signum() == 0
        ? "0"
        : value.setScale(value.scale() + digits - value.precision()).toPlainString();
  }
}
