package com.radhaz.core.diffraction;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.core.limits.ByTier;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  /** Against a limit of 1 mW/cm², where equal to the limit meets it. */
  @ParameterizedTest
  @CsvSource({"1, 1, 0", "1, 1.001, 1", "0.9, 1.1, 1", "1.001, 1.1, 0"})
  void advisesOfAPeakOnlyWhereTheBulletinMissesIt(double nearField, double peak, int notices) {
    assertThat(advice(nearField, peak, 0, 0))
        .hasSize(notices)
        .allMatch(text -> text.contains("true peak"));
  }

  @ParameterizedTest
  @CsvSource({"90, 0", "100.09, 0", "100.11, 1"})
  void advisesOfALongerReachFromOnePartInAThousand(double reachM, int notices) {
    assertThat(advice(2, 2.2, 100, reachM))
        .hasSize(notices)
        .allMatch(text -> text.contains("public limit of 1.000 mW/cm² out to 100.2 m"));
  }

  private static List<String> advice(double nearField, double peak, double safeM, double reachM) {
    return new Comparison(
            14.25,
            1,
            new ByTier(1, 5),
            nearField,
            new Sample(60, 0, peak),
            new ByTier(safeM, 0),
            new ByTier(reachM, 0))
        .advice();
  }
}
