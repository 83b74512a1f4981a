package com.radhaz.core.licensing;

import static java.util.Objects.requireNonNullElse;

import com.radhaz.core.aperture.Beam;
import com.radhaz.core.input.Unit;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.quantity.Power;
import com.radhaz.core.station.Emission;
import com.radhaz.core.station.Station;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds a station against 47 CFR 25.212, 25.204 and 25.205 at each of its frequencies. */
public final class RoutineLicensing {
  /** A power typed in dBW comes back from watts a hair off; that must not fail it at the limit. */
  private static final double ROUNDING_NOISE = 1e-9;

  private static final double NARROWBAND_MHZ = 0.2;

  private final Station station;
  private final Beam beam;
  private final double ghz;
  private final @Nullable Double lowestElevationDeg;

  private RoutineLicensing(Station station, Beam beam, @Nullable Double lowestElevationDeg) {
    this.station = station;
    this.beam = beam;
    this.ghz = beam.frequency().frequencyGHz();
    this.lowestElevationDeg = lowestElevationDeg;
  }

  /** Each distinct result once: band edges that come out the same are not repeated. */
  public static List<RuleCheck> check(Station station, @Nullable Double lowestElevationDeg) {
    Map<String, RuleCheck> distinct = new LinkedHashMap<>();
    Beam.of(station).stream()
        .flatMap(beam -> new RoutineLicensing(station, beam, lowestElevationDeg).checks())
        .sorted(Comparator.comparing(RuleCheck::rule))
        .forEach(check -> distinct.putIfAbsent(check.rule() + check.remark(), check));
    return List.copyOf(distinct.values());
  }

  private Stream<RuleCheck> checks() {
    Stream<RuleCheck> input =
        station.allEmissions().isEmpty()
            ? Stream.of(
                RuleCheck.without(
                    LicensingRule.INPUT_DENSITY,
                    ghz,
                    Outcome.UNDETERMINED,
                    "No emission is entered."))
            : station.allEmissions().stream().map(this::inputDensity);
    return Stream.concat(input, Stream.of(horizonDensity(), elevation()));
  }

  private RuleCheck inputDensity(Emission emission) {
    Band band = Band.of(ghz);
    if (band == Band.OTHER || (band == Band.KA && !Band.conventionalKa(ghz))) {
      return RuleCheck.without(
          LicensingRule.INPUT_DENSITY,
          ghz,
          Outcome.UNDETERMINED,
          "Radhaz holds no routine figure for " + Unit.GIGAHERTZ.show(ghz) + ".");
    }
    boolean narrowAnalog = emission.analog() && emission.bandwidthMHz() <= NARROWBAND_MHZ;
    double limit =
        switch (band) {
          case C -> narrowAnalog ? 0.5 : -2.7;
          case KU -> narrowAnalog ? -8 : -14;
          default -> 3.5;
        };
    ReferenceBandwidth reference =
        band == Band.KA ? ReferenceBandwidth.ONE_MEGAHERTZ : ReferenceBandwidth.FOUR_KILOHERTZ;
    Power carrier = emission.carrierPower(station.transmitter());
    double density = reference.density(carrier.dbw(), emission.bandwidthMHz());
    double margin = limit - density;
    double highest = carrier.afterLoss(-margin).watts();
    double atAmplifier = new Power(highest).afterLoss(-station.transmitter().lineLossDb()).watts();
    String remark =
        "%s: %s The highest carrier power that passes is %s W at the flange (%s W out of the amplifier)."
            .formatted(
                EmissionDesignator.of(emission),
                against(density, limit, reference),
                Figures.down(highest),
                Figures.down(atAmplifier));
    return new RuleCheck(
        LicensingRule.INPUT_DENSITY,
        ghz,
        outcome(margin),
        density,
        limit,
        reference.unit(),
        margin,
        highest,
        remark);
  }

  private RuleCheck horizonDensity() {
    LicensingRule rule = LicensingRule.HORIZON_DENSITY;
    double horizon = station.siteOrUnknown().horizonElevationDeg();
    if (!shared()) {
      return RuleCheck.without(
          rule, ghz, Outcome.NOT_APPLICABLE, "The band is not shared with terrestrial services.");
    }
    if (ghz < 1 || horizon > 5) {
      return RuleCheck.without(
          rule,
          ghz,
          Outcome.NOT_APPLICABLE,
          ghz < 1 ? "There is no limit below 1 GHz." : "There is no limit for a horizon above 5°.");
    }
    ReferenceBandwidth reference =
        ghz > 15 ? ReferenceBandwidth.ONE_MEGAHERTZ : ReferenceBandwidth.FOUR_KILOHERTZ;
    Double density = Horizon.eirpDensity(station, beam, lowestElevationDeg, reference);
    if (density == null) {
      return RuleCheck.without(
          rule,
          ghz,
          Outcome.UNDETERMINED,
          "It needs an emission, and an elevation above the horizon.");
    }
    double limit = (ghz > 15 ? 64 : 40) + 3 * Math.max(0, horizon);
    double margin = limit - density;
    return new RuleCheck(
        rule,
        ghz,
        outcome(margin),
        density,
        limit,
        reference.unit(),
        margin,
        null,
        against(density, limit, reference));
  }

  private RuleCheck elevation() {
    LicensingRule rule = LicensingRule.MINIMUM_ELEVATION;
    if (lowestElevationDeg == null) {
      return RuleCheck.without(
          rule, ghz, Outcome.UNDETERMINED, "No satellite or minimum elevation is entered.");
    }
    double minimum = shared() ? 5 : 3;
    double margin = lowestElevationDeg - minimum;
    String remark =
        "The lowest elevation is %s°, against a minimum of %s."
            .formatted(
                margin < 0
                    ? Figures.down(lowestElevationDeg)
                    : Figures.significant(lowestElevationDeg),
                Unit.DEGREES.show(minimum));
    return new RuleCheck(
        rule, ghz, outcome(margin), lowestElevationDeg, minimum, "°", margin, null, remark);
  }

  private boolean shared() {
    return requireNonNullElse(station.siteOrUnknown().sharedBand(), Band.sharedByDefault(ghz));
  }

  private static Outcome outcome(double margin) {
    return margin < -ROUNDING_NOISE ? Outcome.FAILS : Outcome.PASSES;
  }

  private static String against(double density, double limit, ReferenceBandwidth reference) {
    String shown = Figures.fixed(density, 2, RoundingMode.CEILING);
    return "%s %s is %s dB %s the limit of %s."
        .formatted(
            shown,
            reference.unit(),
            Figures.fixed(Math.abs(limit - Double.parseDouble(shown)), 2),
            outcome(limit - density) == Outcome.FAILS ? "above" : "within",
            Figures.plain(limit));
  }
}
