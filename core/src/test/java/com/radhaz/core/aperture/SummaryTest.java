package com.radhaz.core.aperture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.Cases;
import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
  @Test
  void takesEachWorstCaseAgainstItsOwnFrequencysLimit() {
    // 4P/A is 3.537 at both. Snf is 2.122 at both, and the limits at 900 MHz are 0.6 and 3.
    Summary summary =
        Cases.analyze(
                "antenna.efficiency=0.6&frequencies[0].gainDbi=&frequencies[1].frequencyGHz=0.9")
            .summary();
    assertThat(summary.limits()).isEqualTo(new ByTier(0.6, 3));
    assertThat(summary.regions().get(Region.GROUND).publicTier()).isEqualTo(Verdict.EXCEEDS);
    // Snf·Rnf/L at 14.25 GHz, with Rnf = 68.45 m.
    assertThat(summary.safeDistanceM().publicTier()).isCloseTo(145.25, within(0.01));
  }

  @Test
  void withEqualVerdictsShowsTheFrequencyNearestItsLimit() {
    Analysis analysis =
        Cases.analyze(
            "transmitter.powerW=1&frequencies[1].frequencyGHz=0.6&frequencies[1].gainDbi=20");
    // Efficiency 0.648 against a limit of 1, and 0.439 against 0.4.
    assertThat(analysis.summary().regions().get(Region.NEAR_FIELD))
        .isEqualTo(analysis.frequencies().get(1).region(Region.NEAR_FIELD));
    assertThat(analysis.frequencies().get(0).averagingMinutes()).isEqualTo(new ByTier(30, 6));
  }

  @ParameterizedTest
  @CsvSource({
    "'', false",
    "antenna.feedDiameterCm=9, true",
    "antenna.subreflectorDiameterCm=30, true"
  })
  void knowsWhetherTheFeedRegionWasComputed(String station, boolean computed) {
    assertThat(Cases.analyze(station).summary().feedRegionComputed()).isEqualTo(computed);
  }
}
