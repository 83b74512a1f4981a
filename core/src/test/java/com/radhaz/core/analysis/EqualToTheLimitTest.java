package com.radhaz.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.Cases;
import com.radhaz.core.aperture.FrequencyResult;
import com.radhaz.core.aperture.Region;
import com.radhaz.core.limits.Tier;
import org.junit.jupiter.api.Test;

/** 10 W over a panel of 4 m² with an efficiency of 1 makes both 4P/A and Snf exactly 1 mW/cm². */
class EqualToTheLimitTest {
  private static final String PANEL =
      "antenna.shape=rectangular&antenna.diameterM=4&antenna.minorM=1&antenna.efficiency=1&frequencies[0].gainDbi=&environment={}";

  @Test
  void compliesEverywhere() {
    Analysis analysis = Cases.analyze(PANEL + "&transmitter.powerW=10");
    assertThat(analysis.summary().regions().get(Region.NEAR_FIELD).mwPerCm2()).isEqualTo(1);
    assertThat(analysis.summary().exceeding(Tier.PUBLIC)).isEmpty();
    assertThat(analysis.summary().safeDistanceM().publicTier()).isZero();
    assertThat(analysis.environment().rfResult()).contains("within both limits");
  }

  @Test
  void aHairMoreExceedsAndLooksIt() {
    Analysis analysis = Cases.analyze(PANEL + "&transmitter.powerW=10.0001");
    FrequencyResult result = analysis.frequencies().get(0);
    assertThat(analysis.summary().exceeding(Tier.PUBLIC))
        .containsExactly(Region.SURFACE, Region.NEAR_FIELD, Region.TRANSITION);
    assertThat(result.show(result.region(Region.SURFACE).mwPerCm2())).isEqualTo("1.00001");
    // Rnf is 16 m² over 4 × 0.021038 m.
    assertThat(analysis.summary().safeDistanceM().publicTier()).isCloseTo(190.13, within(0.01));
  }
}
