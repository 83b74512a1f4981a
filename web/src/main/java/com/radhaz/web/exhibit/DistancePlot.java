package com.radhaz.web.exhibit;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.aperture.FrequencyResult;
import com.radhaz.core.aperture.Region;
import com.radhaz.core.aperture.Summary;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.quantity.Figures;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Density on the beam axis against distance, on log axes, laid out for an SVG of 640 by 300. */
public final class DistancePlot {
  private static final int LEFT = 60;
  private static final int RIGHT = 628;
  private static final int TOP = 22;
  private static final int BOTTOM = 256;

  /** A labelled position along one axis, in SVG units. */
  public record Mark(long at, String label) {}

  /** A safe distance, where the curve meets a limit. */
  public record Crossing(long x, long y, String label) {}

  private final List<FrequencyResult> results;
  private final Summary summary;
  private final Decades distance;
  private final Decades density;

  private record Decades(int low, int high, int from, int to) {
    static Decades around(double least, double most, int from, int to) {
      return new Decades(
          (int) Math.floor(Math.log10(least)), (int) Math.ceil(Math.log10(most)), from, to);
    }

    long place(double value) {
      return Math.round(from + (to - from) * (Math.log10(value) - low) / (high - low));
    }

    List<Mark> ticks() {
      int step = 1 + (high - low) / 8;
      return IntStream.iterate(low, power -> power <= high, power -> power + step)
          .mapToObj(
              power ->
                  new Mark(
                      place(Math.pow(10, power)),
                      Math.abs(power) > 4 ? "1e" + power : Figures.plain(Math.pow(10, power))))
          .toList();
    }
  }

  public DistancePlot(Analysis analysis) {
    results = analysis.frequencies();
    summary = analysis.summary();
    var near = results.stream().mapToDouble(FrequencyResult::nearFieldExtentM).summaryStatistics();
    var levels =
        results.stream()
            .flatMapToDouble(
                r ->
                    DoubleStream.of(
                        r.region(Region.NEAR_FIELD).mwPerCm2(),
                        r.region(Region.FAR_FIELD).mwPerCm2(),
                        r.limits().publicTier(),
                        r.limits().occupational()))
            .summaryStatistics();
    distance =
        Decades.around(
            near.getMin() / 2,
            Math.max(5 * near.getMax(), 1.5 * summary.safeDistanceM().publicTier()),
            LEFT,
            RIGHT);
    density = Decades.around(levels.getMin() / 3, levels.getMax() * 1.5, BOTTOM, TOP);
  }

  public List<Mark> distanceTicks() {
    return distance.ticks();
  }

  public List<Mark> densityTicks() {
    return density.ticks();
  }

  public List<Mark> limits() {
    return Stream.of(Tier.values())
        .map(tier -> new Mark(density.place(summary.limits().get(tier)), tier.label() + " limit"))
        .toList();
  }

  /** Where the near field ends and the far field begins, at the first frequency. */
  public List<Mark> boundaries() {
    return List.of(
        new Mark(distance.place(results.get(0).nearFieldExtentM()), "Near field"),
        new Mark(distance.place(results.get(0).farFieldDistanceM()), "Far field"));
  }

  public List<Crossing> crossings() {
    return Stream.of(Tier.values())
        .filter(tier -> summary.safeDistanceM().get(tier) > 0)
        .map(
            tier -> {
              double safe = summary.safeDistanceM().get(tier);
              return new Crossing(
                  distance.place(safe),
                  density.place(summary.limits().get(tier)),
                  Figures.up(safe) + " m");
            })
        .toList();
  }

  /** One polyline for each frequency. Each region's law is a straight line on log axes. */
  public List<String> curves() {
    return results.stream().map(this::curve).toList();
  }

  private String curve(FrequencyResult result) {
    double near = result.region(Region.NEAR_FIELD).mwPerCm2();
    double far = result.region(Region.FAR_FIELD).mwPerCm2();
    double start = result.farFieldDistanceM();
    double end =
        Math.min(
            Math.pow(10, distance.high()), start * Math.sqrt(far / Math.pow(10, density.low())));
    return String.join(
        " ",
        point(Math.pow(10, distance.low()), near),
        point(result.nearFieldExtentM(), near),
        point(start, result.transitionEndMwPerCm2()),
        point(start, far),
        point(end, far * Math.pow(start / end, 2)));
  }

  private String point(double meters, double mwPerCm2) {
    return distance.place(meters) + "," + density.place(mwPerCm2);
  }
}
