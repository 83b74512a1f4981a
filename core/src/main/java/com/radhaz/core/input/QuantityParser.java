package com.radhaz.core.input;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The one reader of typed quantities: {@code 8 ft}, {@code 14250 MHz}, {@code 20 dBW}, {@code 67%}.
 */
public final class QuantityParser {
  private static final int MAX_LENGTH = 60;
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("([+-]?[\\d.,][\\d., ]*?(?:[eE][+-]?\\d+)?) ?([^\\d ,.][^\\d ,]*?)?\\.?");
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile("(?i)(\\d+) ?(?:ft|feet|')[ -]?([\\d.]+) ?(?:in|inches|\")");

  private static final Pattern BARE = Pattern.compile("\\d+(\\.\\d+)?");

  private QuantityParser() {}

  /** The value in {@code unit}, which is also what a bare number is taken to be in. */
  public static double parse(String typed, Unit unit) throws UnreadableException {
    if (typed.length() > MAX_LENGTH) {
      throw new UnreadableException("is too long for a number");
    }
    // Most cells of a large file are this, and need none of the rest.
    if (BARE.matcher(typed).matches()) {
      return Double.parseDouble(typed);
    }
    String text = plainMarks(typed);
    if (unit == Unit.LATITUDE || unit == Unit.LONGITUDE) {
      return CoordinateParser.parse(text, unit);
    }
    Matcher mixed = FEET_AND_INCHES.matcher(text);
    if (mixed.matches()) {
      BigDecimal feet = Numerals.parse(mixed.group(1));
      return unit.convert(
          feet.multiply(BigDecimal.valueOf(12)).add(Numerals.parse(mixed.group(2))), "in");
    }
    Matcher parts = NUMBER_AND_UNIT.matcher(text);
    if (!parts.matches()) {
      throw new UnreadableException("is not a number");
    }
    BigDecimal number = Numerals.parse(parts.group(1).strip());
    return parts.group(2) == null ? number.doubleValue() : unit.convert(number, parts.group(2));
  }

  /** Undoes what word processors make of spaces, dashes and quotes. */
  private static String plainMarks(String text) {
    return text.replaceAll("[\\h\\v]+", " ")
        .replaceAll("[−–‐‑]", "-")
        .replaceAll("[′’‘´]", "'")
        .replaceAll("[″”“]|''", "\"")
        .strip();
  }
}
