package com.radhaz.core.sitemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.radhaz.core.Cases;
import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.SignCategory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointExposureTest {
  /** 47 CFR 1.1307(b): more than 5% of its own limit. */
  @ParameterizedTest
  @CsvSource({
    "0.05, 0.01, []",
    "0.0501, 0.01, [PUBLIC]",
    "0.25, 0.05, [PUBLIC]",
    "0.26, 0.052, '[PUBLIC, OCCUPATIONAL]'"
  })
  void aLicenseeSharesTheDutyAboveFivePercent(
      double ofPublic, double ofOccupational, String tiers) {
    assertThat(Share.of(new Emitter.Level(1, ofPublic, ofOccupational)).overThreshold())
        .hasToString(tiers);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.2, INFORMATION",
    "1.001, 0.2, NOTICE",
    "5, 1, NOTICE",
    "5.005, 1.001, CAUTION",
    "50, 10, CAUTION",
    "50.05, 10.01, WARNING"
  })
  void aSumOfOneComplies(double ofPublic, double ofOccupational, SignCategory sign) {
    assertThat(SiteField.signFor(new ByTier(ofPublic, ofOccupational))).isEqualTo(sign);
  }

  /**
   * Snf is 3.5368η mW/cm²: η is 0.6476 in Ku band, and 0.4392 at 600 MHz, with limits of 0.4 and 2.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "frequencies[1].frequencyGHz=0.6&frequencies[1].gainDbi=20",
        "frequencies[0].frequencyGHz=0.6&frequencies[0].gainDbi=20&frequencies[1].frequencyGHz=14.25&frequencies[1].gainDbi=49.2"
      })
  void aShareIsThatOfTheFrequencyNearestItsLimit(String station) {
    SiteAntenna antenna =
        SiteFieldTest.antenna(station, new Position(0, 0, 2), SiteFieldTest.fixed(0, 0));
    Share share =
        new SiteField(new Grounds(40, -100, 100, 2, null), List.of(antenna))
            .at(new PointOfInterest("Gate", 0, 2.5, 2))
            .shares()
            .get(0);
    assertThat(share.mwPerCm2()).isCloseTo(1.5533, withinPercentage(0.02));
    assertThat(share.fraction().publicTier()).isCloseTo(1.5533 / 0.4, withinPercentage(0.02));
    assertThat(share.fraction().occupational()).isCloseTo(1.5533 / 2, withinPercentage(0.02));
  }

  @Test
  void aPlaceIsAtHeadHeightUnlessGivenAndNeedsAName() {
    assertThat(Cases.read("name=Gate&eastM=10 ft&northM=-4", PointOfInterest::read).position())
        .isEqualTo(new Position(3.048, -4, 2));
    assertThatThrownBy(() -> new PointOfInterest(" ", 0, 0, 2001))
        .hasMessageContainingAll("Place is required", "heightM");
  }
}
