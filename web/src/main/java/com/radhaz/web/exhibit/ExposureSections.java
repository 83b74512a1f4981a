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
import com.radhaz.persistence.study.StudyContent;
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
  /** The two edges of a band share a table. */
  private static final int SIDE_BY_SIDE = 2;

  static final Block FEED_SPACE =
      new Block.Paragraph(
          "The space between the feed and the reflector is taken to exceed both limits.");

  private ExposureSections() {}

  public static Section summary(Station station, Analysis analysis) {
    List<Block> blocks = new ArrayList<>();
    List<FrequencyResult> results = analysis.frequencies();
    for (int i = 0; i < results.size(); i += SIDE_BY_SIDE) {
      blocks.add(regions(station, results.subList(i, Math.min(results.size(), i + SIDE_BY_SIDE))));
    }
    if (station.method().legacySurfaceFactor()) {
      blocks.add(
          new Block.Paragraph(
              "Surfaces use the legacy 2P/A; the figure by the bulletin’s 4P/A stands beside"
                  + " each."));
    }
    if (!analysis.summary().feedRegionComputed()) {
      blocks.add(FEED_SPACE);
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
    return clearance(station, analysis, StudyContent.EXHIBIT_VERSION);
  }

  static Section clearance(Station station, Analysis analysis, int exhibitVersion) {
    String title = "Clearance in front of the antenna";
    if (analysis.clearance().isEmpty()) {
      return Section.of(
          title,
          new Block.Paragraph(
              "No clearance is computed, because no elevation above the horizon is given."));
    }
    Clearance clearance = station.clearanceOrDefault();
    String lead =
        "Beyond these horizontal distances, an object %s tall stays one antenna diameter below the beam axis. The antenna’s center is %s%s above its base, and the ground in front is %s."
            .formatted(
                Figures.distance(clearance.objectHeightM()),
                exhibitVersion > 0 && clearance.centerHeightM() == null ? "assumed to be " : "",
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

  private static Block regions(Station station, List<FrequencyResult> results) {
    List<List<Cell>> rows = new ArrayList<>();
    Summary.of(station.transmitter(), results)
        .regions()
        .forEach(
            (region, worst) ->
                rows.add(
                    row(
                        region.label(),
                        results,
                        result -> density(result, region),
                        Cell.badge(worst.publicTier()),
                        Cell.badge(worst.occupational()),
                        Cell.figure(worst.sign().signalWord()))));
    Cell[] unjudged = {Cell.of(""), Cell.of(""), Cell.of("")};
    for (Tier tier : Tier.values()) {
      rows.add(
          row(
              tier.label() + " limit",
              results,
              result -> Figures.down(result.limits().get(tier)),
              unjudged));
    }
    rows.add(
        row(
            "Near field ends at",
            results,
            result -> Figures.distance(result.nearFieldExtentM()),
            unjudged));
    rows.add(
        row(
            "Far field begins at",
            results,
            result -> Figures.distance(result.farFieldDistanceM()),
            unjudged));
    List<String> headers = new ArrayList<>(List.of("Region", "Public", "Occupational", "Sign"));
    headers.addAll(
        1,
        results.stream()
            .map(result -> "mW/cm² at " + Unit.GIGAHERTZ.show(result.frequencyGHz()))
            .toList());
    return new Block.Grid(headers, rows);
  }

  private static List<Cell> row(
      String label,
      List<FrequencyResult> results,
      Function<FrequencyResult, String> figure,
      Cell... verdicts) {
    return Stream.of(
            Stream.of(Cell.of(label)),
            results.stream().map(figure).map(Cell::of),
            Stream.of(verdicts))
        .flatMap(cells -> cells)
        .toList();
  }

  private static String density(FrequencyResult result, Region region) {
    Double bulletin = result.region(region).bulletinMwPerCm2();
    Double angle = region == Region.OFF_AXIS_FAR ? result.offAxisAngleDeg() : null;
    return result.show(result.region(region).mwPerCm2())
        + (bulletin == null ? "" : " (4P/A: " + result.show(bulletin) + ")")
        + (angle == null ? "" : " at " + Figures.significant(angle) + "°");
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
