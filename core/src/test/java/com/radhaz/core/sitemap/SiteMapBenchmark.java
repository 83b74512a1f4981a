package com.radhaz.core.sitemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Times the redraw of twenty antennas: the 400 by 400 plan, the side view and all their contours.
 * Run it by name.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class SiteMapBenchmark {
  private static final Grounds GROUNDS = new Grounds(40, -100, 400, 2, null);

  @Param({"fixed", "arc"})
  public String pointing;

  private List<SiteAntenna> antennas;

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

  /** Dishes of 0.6 to 4.4 m, each at both edges of Ku band. */
  @Setup
  public void place() {
    antennas = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      antennas.add(
          SiteFieldTest.antenna(
              "antenna.efficiency=0.65&frequencies[0].gainDbi=&frequencies[1].frequencyGHz=14.5&transmitter.powerW=200&antenna.diameterM="
                  + (0.6 + 0.2 * i),
              new Position(30.0 * (i % 5) - 60, 5.0 * i, 3),
              pointing.equals("arc")
                  ? new Pointing(null, null, List.of(), -160.0, -40.0)
                  : SiteFieldTest.fixed(120 + 6 * i, 8 + i)));
    }
  }

  @Benchmark
  public SiteMap redraw() {
    return SiteMap.of(GROUNDS, antennas, List.of(), 0);
  }
}
