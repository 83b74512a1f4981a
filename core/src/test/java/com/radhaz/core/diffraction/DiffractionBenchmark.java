package com.radhaz.core.diffraction;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.core.Cases;
import com.radhaz.core.aperture.Beam;
import com.radhaz.core.limits.LimitSet;
import com.radhaz.core.quantity.Decibels;
import com.radhaz.core.station.Station;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times the 200 by 100 maps, and a direct sum that is just accurate enough. Run it by name. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class DiffractionBenchmark {
  private static final String KA =
      "antenna.diameterM=9&frequencies[0].frequencyGHz=30&frequencies[0].gainDbi=66.5";

  @State(Scope.Benchmark)
  public static class Maps {
    final CutGrid ku = grid("");
    final CutGrid ka = grid(KA);
    final CutGrid panel =
        grid("antenna.shape=rectangular&antenna.minorM=1.2&frequencies[0].gainDbi=46");
    final Station kaStation = Cases.station(KA);
  }

  /**
   * The coarsest sum, in steps of a tenth, that is within 0.1 dB wherever the map is within 30 dB
   * of its peak.
   */
  @State(Scope.Benchmark)
  public static class Direct {
    List<FieldPoint> points;
    DirectSum sum;

    @Setup
    public void refine() {
      CutGrid grid = grid("");
      points = grid.points();
      double[] exact = grid.compute();
      double floor = grid.peak(exact).mwPerCm2() / 1000;
      int cells = 30;
      do {
        cells += cells / 10;
        sum = new DirectSum(Beam.of(Cases.station("")).get(0), -10, Cut.MAJOR, cells);
      } while (IntStream.range(0, exact.length)
          .parallel()
          .anyMatch(
              i ->
                  exact[i] > floor
                      && Math.abs(Decibels.of(sum.at(points.get(i)) / exact[i])) > 0.1));
      System.out.printf(
          "The direct sum needs %d by %d cells on half the aperture.%n", cells, cells);
    }
  }

  @Test
  void run() throws Exception {
    assertThat(
            new Runner(
                    new OptionsBuilder()
                        .include(getClass().getName())
                        .shouldFailOnError(true)
                        .build())
                .run())
        .isNotEmpty();
  }

  @Benchmark
  public double[] kuMap(Maps maps) {
    return maps.ku.compute();
  }

  @Benchmark
  public double[] kuMapByDirectSum(Direct direct) {
    return direct.points.parallelStream().mapToDouble(direct.sum::at).toArray();
  }

  @Benchmark
  public double[] kuPanelMap(Maps maps) {
    return maps.panel.compute();
  }

  @Benchmark
  public double[] kaMap(Maps maps) {
    return maps.ka.compute();
  }

  @Benchmark
  public CrossCheck kaWholeAppendix(Maps maps) {
    return CrossCheck.of(maps.kaStation, -10);
  }

  private static CutGrid grid(String station) {
    return new BeamSurvey(Beam.of(Cases.station(station)).get(0), -10, LimitSet.FCC)
        .grid(Cut.MAJOR);
  }
}
