package com.radhaz.core.pointing;

import com.radhaz.core.quantity.Figures;
import java.util.Locale;

/** Writes coordinates as filings do. */
public final class Coordinates {
  private Coordinates() {}

  /** As in {@code 27°30'29.1"N}. */
  public static String latitude(double degrees) {
    return sexagesimal(degrees) + (degrees < 0 ? "S" : "N");
  }

  /** As in {@code 99°31'17.5"W}. */
  public static String longitude(double degrees) {
    return sexagesimal(degrees) + (degrees < 0 ? "W" : "E");
  }

  /** An orbital position, as in {@code 101°W}. */
  public static String satellite(double longitudeDeg) {
    return Figures.plain(Math.abs(longitudeDeg)) + (longitudeDeg < 0 ? "°W" : "°E");
  }

  private static String sexagesimal(double degrees) {
    long tenths = Math.round(Math.abs(degrees) * 36_000);
    return String.format(
        Locale.ROOT, "%d°%02d'%04.1f\"", tenths / 36_000, tenths / 600 % 60, (tenths % 600) / 10.0);
  }
}
