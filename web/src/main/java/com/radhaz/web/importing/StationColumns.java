package com.radhaz.web.importing;

import com.radhaz.core.diffraction.DiffractedField;
import com.radhaz.core.finding.Mitigation;
import com.radhaz.core.limits.LimitSet;
import com.radhaz.core.station.Airfield;
import com.radhaz.core.station.Airspace;
import com.radhaz.core.station.Clearance;
import com.radhaz.core.station.Emission;
import com.radhaz.core.station.EnvironmentalQuestion;
import com.radhaz.core.station.FarOffAxis;
import com.radhaz.core.station.MethodOptions;
import com.radhaz.core.station.Mount;
import com.radhaz.core.station.Site;
import com.radhaz.core.station.Station;
import com.radhaz.core.station.StationKind;
import com.radhaz.core.station.Transmitter;
import com.radhaz.persistence.study.Draft;
import com.radhaz.persistence.study.ExhibitOptions;
import com.radhaz.persistence.study.Layout;
import com.radhaz.persistence.study.Paper;
import java.util.List;
import java.util.stream.Stream;

/** The columns of a sheet of stations: everything that the editor takes, but the wording. */
final class StationColumns {
  static final Column TITLE =
      Column.text(Draft.TITLE)
          .or(
              "Study",
              "Study title",
              "Name",
              "Station",
              "Station name",
              "Terminal",
              "Terminal name")
          .as(Column.Need.KEY);
  static final Column SITE =
      Column.text(Site.NAME)
          .or("Site", "Site name", "Site address", "Address", "Location")
          .in("station.site");
  static final Column DIAMETER = AntennaSheet.DIAMETER.in("station.antenna");
  static final Column FREQUENCY = AntennaSheet.FREQUENCY.in("station.frequencies[]");
  static final Column GAIN = AntennaSheet.GAIN.in("station.frequencies[]");

  static final List<Column> ALL =
      Stream.of(
              Stream.of(
                  TITLE, AntennaSheet.MANUFACTURER, AntennaSheet.MODEL, DIAMETER, FREQUENCY, GAIN),
              part(
                  "station.transmitter",
                  Column.number(Transmitter.POWER)
                      .or(
                          "Power",
                          "HPA",
                          "Tx power",
                          "Transmit power",
                          "Transmitter power",
                          "HPA power",
                          "BUC power")
                      .as(Column.Need.REQUIRED),
                  Column.number(Transmitter.LINE_LOSS).or("Waveguide loss", "Cable loss"),
                  Column.number(Transmitter.CARRIERS).or("Number of carriers"),
                  Column.number(Transmitter.POWER_FRACTION),
                  Column.number(Transmitter.DUTY_CYCLE)),
              AntennaSheet.APERTURE.stream().map(column -> column.in("station.antenna")),
              Stream.of(
                  Column.text(Draft.ANTENNA_NAME).or("Antenna name"),
                  Column.choice(Draft.MITIGATIONS, "Mitigation measures", Mitigation.values())
                      .several()
                      .or("Mitigations", "Mitigation")),
              Stream.of(SITE),
              part(
                  "station.site",
                  Column.number(Site.LATITUDE).or("Lat"),
                  Column.number(Site.LONGITUDE).or("Lon", "Long", "Lng"),
                  Column.number(Site.SATELLITES)
                      .several()
                      .or("Satellite longitude", "Orbital position", "Satellite"),
                  Column.choice("mount", "Mount", Mount.values()),
                  Column.choice("kind", "Kind of station", StationKind.values()),
                  Column.number(Site.MINIMUM_ELEVATION),
                  Column.number(Site.ARC_WEST),
                  Column.number(Site.ARC_EAST),
                  Column.number(Site.GROUND_ELEVATION),
                  Column.number(Site.HORIZON_ELEVATION),
                  Column.number(Site.ANTENNA_TOP),
                  Column.number(Site.BUILDING_HEIGHT),
                  answer("sharedBand", "Shared band")),
              part(
                  "station.emissions[]",
                  Column.number(Emission.BANDWIDTH),
                  Column.text(Emission.CLASSIFICATION),
                  Column.number(Emission.CARRIER_POWER)),
              part(
                  "station.clearance",
                  Column.number(Clearance.OBJECT_HEIGHT),
                  Column.number(Clearance.GROUND_DROP),
                  Column.number(Clearance.CENTER_HEIGHT),
                  Column.number(Clearance.ELEVATIONS).several().or("Elevation angle")),
              part("station", Column.number(Station.DISTANCES).several()),
              part(
                  "station.method",
                  Column.choice("limits", "Exposure limits", LimitSet.values()).or("Limits"),
                  Column.number(MethodOptions.SURFACE_FACTOR),
                  Column.choice("farOffAxis", "Far field off axis", FarOffAxis.values()),
                  Column.number(MethodOptions.OFF_AXIS_ANGLE)),
              part(
                  "station.faa",
                  answer("addsToAntennaStructure", "Adds to antenna structure"),
                  Column.choice("airfield", "Nearest airfield", Airfield.values()),
                  Column.number(Airspace.RUNWAY_DISTANCE),
                  Column.number(Airspace.RUNWAY_ELEVATION),
                  answer("onAirfield", "On an airfield"),
                  answer("requestedByFaa", "Requested by FAA"),
                  answer("shielded", "Shielded")),
              Stream.of(EnvironmentalQuestion.values())
                  .map(
                      question ->
                          answer(
                                  question.code(),
                                  "Environment: " + question.code().replace('-', ' '))
                              .in("station.environment")),
              part(
                  "exhibit",
                  Column.choice("layout", "Exhibit layout", Layout.values()),
                  Column.choice("paper", "Paper", Paper.values()),
                  Column.text(ExhibitOptions.LETTER),
                  Column.text(ExhibitOptions.FORM_312),
                  Column.text(ExhibitOptions.ENVIRONMENT),
                  Column.text(ExhibitOptions.FAA),
                  answer(ExhibitOptions.DIFFRACTION, "Diffraction appendix"),
                  Column.number(DiffractedField.EDGE_TAPER),
                  answer(ExhibitOptions.SITE_MAP, "Site map appendix"),
                  Column.text(ExhibitOptions.NOTES)),
              Stream.of(Column.ID))
          .flatMap(columns -> columns)
          .toList();

  private StationColumns() {}

  private static Stream<Column> part(String path, Column... columns) {
    return Stream.of(columns).map(column -> column.in(path));
  }

  private static Column answer(String path, String label) {
    return Column.of(path, label, Column.Type.ANSWER);
  }
}
