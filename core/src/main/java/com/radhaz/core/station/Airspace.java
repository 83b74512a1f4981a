package com.radhaz.core.station;

import com.radhaz.core.input.Checks;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.NumberField;
import com.radhaz.core.input.Unit;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What 47 CFR 17.7 asks beyond the site's heights. Null is "not entered", never "no".
 *
 * @param airfield the nearest airport or heliport that the rule covers
 * @param shielded the engineer claims the exemption for shielding by taller structures or terrain
 */
public record Airspace(
    @Nullable Boolean addsToAntennaStructure,
    @Nullable Airfield airfield,
    @Nullable Double runwayDistanceM,
    @Nullable Double runwayElevationM,
    boolean onAirfield,
    boolean requestedByFaa,
    boolean shielded) {
  public static final NumberField RUNWAY_DISTANCE =
      new NumberField("runwayDistanceM", "Distance to runway or pad", Unit.METERS, 0, 1e6);
  public static final NumberField RUNWAY_ELEVATION =
      new NumberField("runwayElevationM", "Runway or pad elevation", Unit.METERS, -500, 9000);

  /** Nothing entered. */
  public static final Airspace UNKNOWN = read(new FieldReader(Map.of()));

  public Airspace {
    new Checks()
        .range(RUNWAY_DISTANCE, runwayDistanceM)
        .range(RUNWAY_ELEVATION, runwayElevationM)
        .done();
  }

  static Airspace read(FieldReader in) {
    return new Airspace(
        in.answer("addsToAntennaStructure"),
        in.optionalChoice("airfield", Airfield.class),
        in.optionalNumber(RUNWAY_DISTANCE),
        in.optionalNumber(RUNWAY_ELEVATION),
        in.flag("onAirfield"),
        in.flag("requestedByFaa"),
        in.flag("shielded"));
  }
}
