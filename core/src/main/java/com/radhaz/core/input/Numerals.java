package com.radhaz.core.input;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Reads a number as people write it, and refuses what could be read in two ways. */
public final class Numerals {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}((\\.\\d{3})+,\\d*|(\\.\\d{3}){2,})");
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}( \\d{3})+([.,]\\d*)?");

  private Numerals() {}

  public static BigDecimal parse(String text) throws UnreadableException {
    if (ONE_GROUP.matcher(text).matches()) {
      throw new UnreadableException(
          "is ambiguous: write %s or %s".formatted(text.replace(",", ""), text.replace(',', '.')));
    }
    String plain;
    if (COMMA_GROUPS.matcher(text).matches()) {
      plain = text.replace(",", "");
    } else if (POINT_GROUPS.matcher(text).matches()) {
      plain = text.replace(".", "").replace(',', '.');
    } else if (SPACE_GROUPS.matcher(text).matches()) {
      plain = text.replace(" ", "").replace(',', '.');
    } else {
      plain = text.replace(',', '.');
    }
    if (!PLAIN.matcher(plain).matches()) {
      throw new UnreadableException("is not a number");
    }
    return new BigDecimal(plain);
  }
}
