package com.radhaz.web.importing;

import com.radhaz.core.input.FieldReader;
import com.radhaz.core.station.Antenna;
import com.radhaz.core.station.Frequency;
import com.radhaz.core.station.Shape;
import com.radhaz.persistence.catalog.AntennaDetails;
import com.radhaz.persistence.catalog.Catalog;
import com.radhaz.persistence.store.Json;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalog, with a row for each antenna and frequency. */
public final class AntennaSheet extends RegisterSheet<AntennaDetails> {
  static final Column MANUFACTURER =
      Column.text(AntennaDetails.MANUFACTURER)
          .or("Make", "Maker", "Mfr", "Mfg", "Brand", "Antenna manufacturer");
  static final Column MODEL =
      Column.text(AntennaDetails.MODEL)
          .or("Model number", "Model no", "Model name", "Antenna model");
  static final Column DIAMETER =
      Column.number(Antenna.DIAMETER)
          .or(
              "Dia",
              "Size",
              "Antenna diameter",
              "Antenna size",
              "Dish diameter",
              "Dish size",
              "Major axis");
  static final Column FREQUENCY =
      Column.number(Frequency.FREQUENCY)
          .or("Freq", "Tx frequency", "Tx freq", "Transmit frequency", "Uplink frequency");
  static final Column GAIN =
      Column.number(Frequency.GAIN).or("Antenna gain", "Tx gain", "Transmit gain");

  /** The rest of an antenna, in a catalog or a station. */
  static final List<Column> APERTURE =
      List.of(
          Column.number(Antenna.EFFICIENCY).or("Eff", "Aperture efficiency", "Antenna efficiency"),
          Column.choice("shape", "Shape", Shape.values()),
          Column.number(Antenna.MINOR).or("Minor diameter"),
          Column.number(Antenna.SUBREFLECTOR).or("Subreflector"),
          Column.number(Antenna.FEED).or("Feed horn diameter"),
          Column.number(Antenna.RADOME_LOSS),
          Column.number(Antenna.COUNT));

  private static final List<Column> COLUMNS =
      Stream.of(
              List.of(
                  MANUFACTURER.as(Column.Need.KEY),
                  MODEL.as(Column.Need.KEY),
                  DIAMETER.as(Column.Need.REQUIRED),
                  FREQUENCY.in("gains[]").as(Column.Need.REQUIRED),
                  GAIN.in("gains[]").as(Column.Need.REQUIRED)),
              APERTURE,
              List.of(Column.text(AntennaDetails.SOURCE).or("Source"), CustomerSheet.ARCHIVED))
          .flatMap(List::stream)
          .toList();

  AntennaSheet(Catalog catalog) {
    super(catalog);
  }

  /** How two versions of an entry differ, apart from their datasheets. */
  public static List<String> changes(AntennaDetails before, AntennaDetails after) {
    return Changes.between(COLUMNS, Json.fields(before.toJson()), Json.fields(after.toJson()));
  }

  @Override
  public String name() {
    return "antennas";
  }

  @Override
  public List<Column> columns() {
    return COLUMNS;
  }

  @Override
  public List<Map<String, Object>> examples() {
    return List.of(example(14.0, 49.1), example(14.5, 49.4));
  }

  @Override
  public List<String> summary(AntennaDetails antenna) {
    Map<String, String> fields = fields(antenna);
    Stream<String> others =
        APERTURE.stream()
            .filter(
                column ->
                    !Set.of("", "0", "1", Shape.CIRCULAR.code()).contains(column.in(fields, 0)))
            .map(column -> column.heading() + ": " + column.in(fields, 0));
    return Stream.concat(Stream.of(antenna.figures()), others).toList();
  }

  @Override
  public Map<String, String> fields(AntennaDetails antenna) {
    return Json.fields(antenna.toJson().without("datasheet"));
  }

  @Override
  public AntennaDetails read(Map<String, String> fields, @Nullable AntennaDetails before) {
    AntennaDetails antenna = FieldReader.read(fields, AntennaDetails::read);
    return before == null ? antenna : antenna.withDatasheet(before.datasheet());
  }

  private static Map<String, Object> example(double ghz, double dbi) {
    return Map.of(
        "Manufacturer",
        "Generic",
        "Model",
        "Example 2.4 m",
        "Diameter (m)",
        2.4,
        "Frequency (GHz)",
        ghz,
        "Gain (dBi)",
        dbi,
        "Efficiency",
        0.66,
        "Subreflector diameter (cm)",
        "",
        "Feed diameter (cm)",
        12,
        "Source of the figures",
        "Made-up example");
  }
}
