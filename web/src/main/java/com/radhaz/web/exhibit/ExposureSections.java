package com.radhaz.web.exhibit;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.aperture.FrequencyResult;
import com.radhaz.core.aperture.Region;
import com.radhaz.core.aperture.Summary;
import com.radhaz.core.input.Unit;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.station.Clearance;
import com.radhaz.core.station.Station;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import com.radhaz.web.document.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results that the editor, the revision page and the exhibit all show. */
public final class ExposureSections {
  private ExposureSections() {}

  public static Section summary(Station station, Analysis analysis) {
    List<Block> blocks = new ArrayList<>();
    for (FrequencyResult result : analysis.frequencies()) {
      if (analysis.frequencies().size() > 1) {
        blocks.add(new Block.Heading("At " + Unit.GIGAHERTZ.show(result.frequencyGHz())));
      }
      blocks.add(regions(result));
    }
    if (station.method().legacySurfaceFactor()) {
      blocks.add(
          new Block.Paragraph(
              "Surfaces use the legacy 2P/A; the figure by the bulletin’s 4P/A stands beside"
                  + " each."));
    }
    if (!analysis.summary().feedRegionComputed()) {
      blocks.add(
          new Block.Paragraph(
              "The space between the feed and the reflector is taken to exceed both limits."));
    }
    return new Section("Power density by region", blocks);
  }

  public static Section safeDistances(Station station, Analysis analysis) {
    Summary summary = analysis.summary();
    List<List<Cell>> rows =
        List.of(
            byTier(
                "Safe distance on the beam axis", tier -> safe(summary.safeDistanceM().get(tier))),
            byTier(
                "Highest amplifier power with every computed region within the limit",
                tier -> Figures.down(summary.highestPowerW().get(tier)) + " W"),
            byTier("Averaging time", tier -> averaging(analysis, tier)));
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Grid(List.of(station.method().limits().label(), "Public", "Occupational"), rows));
    if (summary.safeDistanceM().occupational() == 0) {
      blocks.add(
          new Block.Paragraph(
              "A beam within a limit says nothing about the reflector surface, which has its own"
                  + " verdict."));
    }
    if (!station.distancesM().isEmpty()) {
      blocks.add(
          new Block.Grid(
              List.of("Distance on the axis", "Frequency", "mW/cm²", "Public", "Occupational"),
              analysis.frequencies().stream().flatMap(ExposureSections::atDistances).toList()));
    }
    return new Section("Safe distances", blocks);
  }

  public static Section clearance(Station station, Analysis analysis) {
    String title = "Clearance in front of the antenna";
    if (analysis.clearance().isEmpty()) {
      return Section.of(
          title,
          new Block.Paragraph(
              "No clearance is computed, because no elevation above the horizon is given."));
    }
    Clearance clearance = station.clearanceOrDefault();
    String lead =
        "Beyond these horizontal distances, an object %s tall stays one antenna diameter below the beam axis. The antenna’s center is %s above its base, and the ground in front is %s."
            .formatted(
                Figures.distance(clearance.objectHeightM()),
                Figures.distance(clearance.centerHeight(station.antenna()).meters()),
                ground(clearance.groundDropM()));
    String protects =
        analysis.clearanceProtects(Tier.PUBLIC)
            ? "The near-field density that far off the axis is within both limits."
            : "These distances do not show compliance: that far off the axis, the density still"
                + " exceeds "
                + (analysis.clearanceProtects(Tier.OCCUPATIONAL)
                    ? "the public limit."
                    : "both limits.");
    List<List<Cell>> rows =
        analysis.clearance().stream()
            .map(
                row ->
                    List.of(
                        Cell.of(Figures.significant(row.elevationDeg()) + "°"),
                        Cell.of(Figures.distanceUp(row.distanceM()))))
            .toList();
    return Section.of(
        title,
        new Block.Paragraph(lead + " " + protects),
        new Block.Grid(List.of("Elevation", "Clearance distance"), rows));
  }

  private static String ground(double dropM) {
    return dropM == 0
        ? "level"
        : Figures.distance(Math.abs(dropM)) + (dropM > 0 ? " lower" : " higher");
  }

  private static Block regions(FrequencyResult result) {
    List<List<Cell>> rows = new ArrayList<>();
    result
        .regions()
        .forEach(
            (region, figure) -> {
              Double bulletin = figure.bulletinMwPerCm2();
              rows.add(
                  List.of(
                      Cell.of(region.label() + extent(region, result)),
                      Cell.figure(
                          result.show(figure.mwPerCm2())
                              + (bulletin == null ? "" : " (4P/A: " + result.show(bulletin) + ")")),
                      Cell.badge(figure.publicTier()),
                      Cell.badge(figure.occupational()),
                      Cell.figure(figure.sign().signalWord())));
            });
    return new Block.Grid(
        List.of(
            "Region",
            "mW/cm²",
            "Public, limit " + Figures.down(result.limits().publicTier()),
            "Occupational, limit " + Figures.down(result.limits().occupational()),
            "Sign"),
        rows);
  }

  private static String extent(Region region, FrequencyResult result) {
    Double angle = result.offAxisAngleDeg();
    return switch (region) {
      case NEAR_FIELD -> ", to " + Figures.distance(result.nearFieldExtentM());
      case TRANSITION -> ", to " + Figures.distance(result.farFieldDistanceM());
      case FAR_FIELD -> ", from " + Figures.distance(result.farFieldDistanceM());
      case OFF_AXIS_FAR -> angle == null ? "" : ", at " + Figures.significant(angle) + "°";
      default -> "";
    };
  }

  private static Stream<List<Cell>> atDistances(FrequencyResult result) {
    return result.atDistances().stream()
        .map(
            at ->
                List.of(
                    Cell.of(Figures.distance(at.distanceM())),
                    Cell.of(Unit.GIGAHERTZ.show(result.frequencyGHz())),
                    Cell.figure(result.show(at.mwPerCm2())),
                    Cell.badge(at.publicTier()),
                    Cell.badge(at.occupational())));
  }

  private static String averaging(Analysis analysis, Tier tier) {
    return analysis.frequencies().stream()
            .map(
                result ->
                    Figures.plain(Math.round(result.averagingMinutes().get(tier) * 100) / 100.0))
            .distinct()
            .collect(Collectors.joining(", "))
        + " min";
  }

  private static String safe(double meters) {
    return meters > 0 ? Figures.distanceUp(meters) : "0 m (beam within limit)";
  }

  private static List<Cell> byTier(String label, Function<Tier, String> figure) {
    return List.of(
        Cell.of(label),
        Cell.figure(figure.apply(Tier.PUBLIC)),
        Cell.figure(figure.apply(Tier.OCCUPATIONAL)));
  }
}
