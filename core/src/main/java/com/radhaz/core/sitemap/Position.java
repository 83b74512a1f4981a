package com.radhaz.core.sitemap;

import com.radhaz.core.input.NumberField;
import com.radhaz.core.input.Unit;

/** A place on a site: meters east and north of the map's center, and above the ground there. */
public record Position(double eastM, double northM, double heightM) {
  public static final NumberField EAST =
      new NumberField("eastM", "East of center", Unit.METERS, -1e5, 1e5);
  public static final NumberField NORTH =
      new NumberField("northM", "North of center", Unit.METERS, -1e5, 1e5);
  public static final NumberField HEIGHT =
      new NumberField("heightM", "Height above ground", Unit.METERS, -500, 2000);

  /** As in {@code 5 m east, 12 m south, 3 m high}. */
  public String describe() {
    return "%s %s, %s %s, %s high"
        .formatted(
            meters(Math.abs(eastM)),
            eastM < 0 ? "west" : "east",
            meters(Math.abs(northM)),
            northM < 0 ? "south" : "north",
            meters(heightM));
  }

  Offset offset() {
    return new Offset(eastM, northM, heightM);
  }

  private static String meters(double value) {
    return Unit.METERS.show(Math.round(value * 100) / 100.0);
  }
}
