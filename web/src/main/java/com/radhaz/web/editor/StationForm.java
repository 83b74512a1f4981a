package com.radhaz.web.editor;

import com.radhaz.core.limits.LimitSet;
import com.radhaz.core.station.Airfield;
import com.radhaz.core.station.Airspace;
import com.radhaz.core.station.Antenna;
import com.radhaz.core.station.Clearance;
import com.radhaz.core.station.Emission;
import com.radhaz.core.station.EnvironmentalQuestion;
import com.radhaz.core.station.FarOffAxis;
import com.radhaz.core.station.Frequency;
import com.radhaz.core.station.MethodOptions;
import com.radhaz.core.station.Mount;
import com.radhaz.core.station.Shape;
import com.radhaz.core.station.Site;
import com.radhaz.core.station.Station;
import com.radhaz.core.station.StationKind;
import com.radhaz.core.station.Transmitter;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.Option;
import java.util.List;
import java.util.stream.Stream;

/** The editor's inputs for a station, the common ones first and the rare ones folded away. */
public final class StationForm {
  public static final Control DIAMETER =
      Control.number(Antenna.DIAMETER).needed().hint("Or type 8 ft, 240 cm.");
  public static final Control EFFICIENCY =
      Control.number(Antenna.EFFICIENCY).hint("Optional with a gain: 67% or 0.67.");
  public static final Control FREQUENCY = Control.number(Frequency.FREQUENCY);
  public static final Control GAIN = Control.number(Frequency.GAIN);

  private static final String LIST = "One or more, such as ";

  private StationForm() {}

  public static Fieldset antennaDetails() {
    return Fieldset.of(
            "Shape, feed and radome",
            Control.choice("shape", "Shape", Shape.CIRCULAR),
            Control.number(Antenna.MINOR),
            Control.number(Antenna.SUBREFLECTOR),
            Control.number(Antenna.FEED),
            Control.number(Antenna.RADOME_LOSS).fallback("0"),
            Control.number(Antenna.COUNT).fallback("1"))
        .fold();
  }

  public static List<Fieldset> common() {
    return List.of(
        Fieldset.of(
                "Antenna and transmitter",
                DIAMETER.in("antenna"),
                EFFICIENCY.in("antenna"),
                FREQUENCY.needed().in("frequencies[0]"),
                GAIN.hint("A gain or an efficiency is required.").in("frequencies[0]"),
                Control.number(Transmitter.POWER)
                    .needed()
                    .hint("Per carrier. Or type 20 dBW.")
                    .in("transmitter"),
                Control.number(Transmitter.LINE_LOSS)
                    .fallback("0")
                    .presets(
                        new Option("0.6", "Hub mount 0.6"), new Option("2.0", "Rack mount 2.0"))
                    .in("transmitter"))
            .in("station"),
        Fieldset.of(
                "Site and pointing (optional)",
                Control.number(Site.LATITUDE).hint("27.5081 or 27°30'29.1\"N"),
                Control.number(Site.LONGITUDE).hint("-99.5215 or 99°31'17.5\"W"),
                Control.number(Site.SATELLITES).hint(LIST + "101W, 97W."),
                Control.optionalChoice("mount", "Mount", Mount.values()))
            .in("station.site"));
  }

  public static List<Fieldset> rare(Form form) {
    return Stream.of(
            Fieldset.rows("More frequencies", form, "station.frequencies", 1, FREQUENCY, GAIN),
            antennaDetails().in("station.antenna"),
            Fieldset.of(
                    "Carriers and duty cycle",
                    Control.number(Transmitter.CARRIERS).fallback("1"),
                    Control.number(Transmitter.POWER_FRACTION).fallback("1"),
                    Control.number(Transmitter.DUTY_CYCLE)
                        .fallback("1")
                        .hint(
                            "The most that the equipment can transmit of any six minutes, not a"
                                + " schedule of use.")
                        .wide())
                .in("station.transmitter"),
            Fieldset.rows(
                "Emissions for Form 312",
                form,
                "station.emissions",
                0,
                Control.number(Emission.BANDWIDTH),
                Control.text(Emission.CLASSIFICATION).fallback(Emission.DEFAULT_CLASSIFICATION),
                Control.number(Emission.CARRIER_POWER)
                    .hint("At the flange. Blank is an equal share of the feed power.")
                    .wide()),
            siteDetails().in("station.site"),
            Fieldset.of(
                    "Clearance",
                    Control.number(Clearance.OBJECT_HEIGHT).fallback("2"),
                    Control.number(Clearance.GROUND_DROP).fallback("0"),
                    Control.number(Clearance.CENTER_HEIGHT)
                        .hint("Blank is half the diameter plus 1 m."),
                    Control.number(Clearance.ELEVATIONS)
                        .hint(LIST + "10, 20. Blank is the lowest look angle."))
                .in("station.clearance"),
            Fieldset.of(
                    "Density at a distance",
                    Control.number(Station.DISTANCES).hint(LIST + "25, 300 ft.").wide())
                .in("station"),
            method().in("station.method"),
            faa().in("station.faa"),
            Fieldset.of(
                    "Environmental statement",
                    Stream.of(EnvironmentalQuestion.values())
                        .map(q -> Control.question(q.code(), q.label()))
                        .toArray(Control[]::new))
                .in("station.environment"))
        .map(Fieldset::fold)
        .toList();
  }

  private static Fieldset siteDetails() {
    return Fieldset.of(
        "Site details and arc",
        Control.text(Site.NAME).wide(),
        Control.choice("kind", "Kind of station", StationKind.FIXED),
        Control.number(Site.MINIMUM_ELEVATION).hint("For a station with no fixed site."),
        Control.number(Site.ARC_WEST),
        Control.number(Site.ARC_EAST),
        Control.number(Site.GROUND_ELEVATION),
        Control.number(Site.HORIZON_ELEVATION).fallback("0"),
        Control.number(Site.ANTENNA_TOP),
        Control.number(Site.BUILDING_HEIGHT),
        Control.question("sharedBand", "Do terrestrial services share the band?")
            .hint("Unanswered, yes except in 14 to 14.5 and 29.5 to 30 GHz."));
  }

  private static Fieldset method() {
    return Fieldset.of(
        "Method and limits",
        Control.choice("limits", "Exposure limits", LimitSet.FCC).wide(),
        Control.select(
                MethodOptions.SURFACE_FACTOR.name(),
                MethodOptions.SURFACE_FACTOR.label(),
                "4P/A (Bulletin 65)",
                Stream.of(new Option("2", "2P/A (legacy)")))
            .fallback("4"),
        Control.number(MethodOptions.OFF_AXIS_ANGLE).hint("Blank is the edge of the main beam."),
        Control.choice("farOffAxis", "Far field off axis", FarOffAxis.ENVELOPE).wide());
  }

  private static Fieldset faa() {
    return Fieldset.of(
        "FAA statement",
        Control.question(
                "addsToAntennaStructure", "Does it add height to another antenna structure?")
            .hint("Any answer here adds the statement. Heights are under “Site details and arc”."),
        Control.optionalChoice("airfield", "Nearest airport or heliport", Airfield.values()).wide(),
        Control.number(Airspace.RUNWAY_DISTANCE),
        Control.number(Airspace.RUNWAY_ELEVATION),
        Control.checkbox("onAirfield", "It stands on an airport or heliport"),
        Control.checkbox("requestedByFaa", "The FAA has asked for notice"),
        Control.checkbox(
            "shielded",
            "It is shielded by taller permanent structures or terrain, in a congested area"));
  }
}
