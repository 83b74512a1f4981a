package com.radhaz.web.exhibit;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.aperture.FrequencyResult;
import com.radhaz.core.aperture.Region;
import com.radhaz.core.input.Unit;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.quantity.Decibels;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.station.Antenna;
import com.radhaz.core.station.Station;
import com.radhaz.core.station.Transmitter;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Each region's equation with its numbers filled in. It prints the analysis, and computes nothing.
 */
final class CalculationSection {
  private record Step(String heading, String explanation, List<String> equations) {}

  private final List<Step> steps = new ArrayList<>();
  private final Station station;
  private final FrequencyResult result;
  private final String power;
  private final String beamPower;
  private final String area;
  private final String diameter;
  private final String wavelength;
  private final String gain;

  private CalculationSection(Station station, Analysis analysis, FrequencyResult result) {
    this.station = station;
    this.result = result;
    power = Figures.significant(analysis.averagePowerW()) + " W";
    beamPower = Figures.significant(analysis.beamPowerW()) + " W";
    area = Figures.significant(analysis.areaM2()) + " m²";
    diameter = Unit.METERS.show(station.antenna().diameterM());
    wavelength = meters(result.wavelengthM());
    gain = Figures.significant(Decibels.toRatio(result.gainDbi()));
  }

  /** Each step once, with a line for each frequency where they come out differently. */
  static Section of(Station station, Analysis analysis) {
    List<List<Step>> workings =
        analysis.frequencies().stream()
            .map(result -> new CalculationSection(station, analysis, result).work())
            .toList();
    List<Block> blocks = new ArrayList<>();
    for (int index = 0; index < workings.get(0).size(); index++) {
      int at = index;
      List<Step> step = workings.stream().map(working -> working.get(at)).toList();
      blocks.add(new Block.Heading(step.get(0).heading()));
      blocks.add(
          new Block.Paragraph(
              step.stream().map(Step::explanation).distinct().collect(Collectors.joining(" "))));
      for (int line = 0; line < step.get(0).equations().size(); line++) {
        int row = line;
        List<String> texts = step.stream().map(each -> each.equations().get(row)).toList();
        boolean same = Set.copyOf(texts).size() == 1;
        for (int i = 0; i < (same ? 1 : texts.size()); i++) {
          blocks.add(
              new Block.Equation(
                  same ? "" : Unit.GIGAHERTZ.show(analysis.frequencies().get(i).frequencyGHz()),
                  texts.get(i)));
        }
      }
    }
    return new Section("Calculations", blocks);
  }

  private List<Step> work() {
    derivedValues();
    atTheAntenna();
    onAxis();
    offAxis();
    safeDistances();
    return steps;
  }

  private void derivedValues() {
    Antenna antenna = station.antenna();
    Transmitter transmitter = station.transmitter();
    String minor = Unit.METERS.show(antenna.smallestDimension().meters());
    step(
        "Derived values",
        "P is the time-averaged power at the feed, and the beam carries what is left of it after"
            + " the radome, from all identical antennas. 1 mW/cm² is 10 W/m².");
    equation(
        "λ = c / f", "299,792,458 m/s / " + Unit.GIGAHERTZ.show(result.frequencyGHz()), wavelength);
    equation(
        switch (antenna.shape()) {
          case CIRCULAR -> "A = πD² / 4 = π × (" + diameter + ")² / 4";
          case ELLIPTICAL -> "A = πDd / 4 = π × " + diameter + " × " + minor + " / 4";
          case RECTANGULAR -> "A = Dd = " + diameter + " × " + minor;
        },
        area);
    equation(
        "P = amplifier × carriers × fraction × line loss × duty cycle",
        product(
            Unit.WATTS.show(transmitter.powerW()),
            Integer.toString(transmitter.carriers()),
            Figures.plain(transmitter.powerFraction()),
            loss(transmitter.lineLossDb()),
            Figures.plain(transmitter.dutyCycle())),
        power);
    equation(
        "P_b = P × radome loss × antennas",
        product(power, loss(antenna.radomeLossDb()), Integer.toString(antenna.count())),
        beamPower);
    equation("G", Figures.fixed(result.gainDbi(), 2) + " dBi", gain);
    if (antenna.efficiency() == null) {
      equation(
          "η = Gλ² / 4πA",
          gain + " × (" + wavelength + ")² / (4π × " + area + ")",
          Figures.significant(result.efficiency()));
    }
  }

  private void atTheAntenna() {
    int factor = station.method().surfaceFactor();
    step(
        Region.SURFACE.label(),
        station.method().legacySurfaceFactor()
            ? "The legacy factor of 2 replaces the 4 of equation 11."
            : "The highest density at the reflector or panel (equation 11).");
    equation(
        "S = " + factor + "P / A", factor + " × " + power + " / " + area, density(Region.SURFACE));
    part(Region.SUBREFLECTOR, station.antenna().subreflectorDiameterCm());
    part(Region.FEED, station.antenna().feedDiameterCm());
    step(Region.GROUND.label(), "The power is taken as spread evenly over the aperture.");
    equation("S = P / A", power + " / " + area, density(Region.GROUND));
  }

  private void part(Region region, @Nullable Double diameterCm) {
    if (diameterCm != null) {
      int factor = station.method().surfaceFactor();
      step(region.label(), "All of the power passes through this part’s own area a.");
      equation(
          "S = " + factor + "P / a",
          factor + " × " + power + " / (π × (" + Unit.METERS.show(diameterCm / 100) + ")² / 4)",
          density(region));
    }
  }

  private void onAxis() {
    String near = meters(result.nearFieldExtentM());
    String far = meters(result.farFieldDistanceM());
    step(
        Region.NEAR_FIELD.label(),
        "The beam is a cylinder as wide as the antenna, and is taken to be at its maximum"
            + " throughout (equations 12 and 13).");
    equation(
        "R_nf = D² / 4λ",
        "(" + diameter + ")² / (4 × " + wavelength + ")",
        Figures.distance(result.nearFieldExtentM()));
    equation(
        "S_nf = 4ηP_b / A",
        product("4", Figures.significant(result.efficiency()), beamPower) + " / " + area,
        density(Region.NEAR_FIELD));
    step(
        Region.TRANSITION.label(),
        "The density falls inversely with distance. It is judged at its start, where it equals that"
            + " of the near field, and is shown here at its end (equations 16 and 17).");
    equation(
        "R_ff = 0.6D² / λ",
        "0.6 × (" + diameter + ")² / " + wavelength,
        Figures.distance(result.farFieldDistanceM()));
    equation(
        "S_t = S_nf R_nf / R_ff",
        product(density(Region.NEAR_FIELD), near) + " / " + far,
        result.show(result.transitionEndMwPerCm2()) + " mW/cm²");
    step(
        Region.FAR_FIELD.label(),
        "The density falls with the square of distance, and is highest where the region begins"
            + " (equation 18).");
    equation(
        "S_ff = P_b G / 4πR_ff²",
        product(beamPower, gain) + " / (4π × (" + far + ")²)",
        density(Region.FAR_FIELD));
  }

  private void offAxis() {
    step(
        Region.OFF_AXIS_NEAR.label(),
        "Short of the far field, a point one diameter or more from the axis is at least 20 dB below"
            + " it.");
    equation(
        "S = S_nf / 100", density(Region.NEAR_FIELD) + " / 100", density(Region.OFF_AXIS_NEAR));
    Double angle = result.offAxisAngleDeg();
    step(
        Region.OFF_AXIS_FAR.label(),
        "%s: the gain%s is taken as %s dBi."
            .formatted(
                station.method().farOffAxis().label(),
                angle == null ? "" : " at " + Figures.significant(angle) + "° off the axis",
                Figures.fixed(result.offAxisGainDbi(), 2)));
    equation(
        "S = S_ff G(θ) / G",
        product(
                density(Region.FAR_FIELD),
                Figures.significant(Decibels.toRatio(result.offAxisGainDbi())))
            + " / "
            + gain,
        density(Region.OFF_AXIS_FAR));
  }

  private void safeDistances() {
    step(
        "Safe distances",
        "For each limit L, the distance follows from the law of the region in which the beam falls"
            + " to it, and is rounded up.");
    for (Tier tier : Tier.values()) {
      double limit = result.limits().get(tier);
      String distance = Figures.distanceUp(result.safeDistanceM().get(tier));
      if (result.region(Region.FAR_FIELD).exceeds(tier)) {
        equation(
            "R_" + tier.code() + " = √(P_b G / 4πL)",
            "√(" + product(beamPower, gain) + " / (4π × " + Figures.down(10 * limit) + " W/m²))",
            distance);
      } else if (result.region(Region.NEAR_FIELD).exceeds(tier)) {
        String transition =
            product(density(Region.NEAR_FIELD), meters(result.nearFieldExtentM()))
                + " / "
                + Figures.down(limit)
                + " mW/cm²";
        equation(
            "R_" + tier.code() + " = min(R_ff, S_nf R_nf / L)",
            "min(" + meters(result.farFieldDistanceM()) + ", " + transition + ")",
            distance);
      } else {
        equation("R_" + tier.code(), "0, as the whole axis is within the limit");
      }
    }
  }

  private void step(String heading, String explanation) {
    steps.add(new Step(heading, explanation, new ArrayList<>()));
  }

  private void equation(String... sides) {
    steps.get(steps.size() - 1).equations().add(String.join(" = ", sides));
  }

  private String density(Region region) {
    return result.show(result.region(region).mwPerCm2()) + " mW/cm²";
  }

  private static String product(String... factors) {
    return String.join(" × ", factors);
  }

  private static String loss(double decibels) {
    return decibels == 0 ? "1" : Figures.significant(Decibels.toRatio(-decibels));
  }

  private static String meters(double value) {
    return Figures.significant(value) + " m";
  }
}
