package com.radhaz.core.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitSetTest {
  /** From the tables of 47 CFR 1.1310, Safety Code 6 and ICNIRP, in mW/cm² and minutes. */
  @ParameterizedTest
  @CsvSource({
    "FCC, 0.3, 0.2, 1, 30, 6",
    "FCC, 0.9, 0.6, 3, 30, 6",
    "FCC, 1.5, 1, 5, 30, 6",
    "FCC, 100, 1, 5, 30, 6",
    "SAFETY_CODE_6, 1, 0.294, 2.041, 6, 6",
    "SAFETY_CODE_6, 6, 1, 5, 6, 6",
    "SAFETY_CODE_6, 15, 1, 5, 6, 6",
    "ICNIRP_1998, 10, 1, 5, 6, 6",
    "SAFETY_CODE_6, 30, 1, 5, 2.612, 2.612",
    "ICNIRP_1998, 0.35, 0.2, 1, 6, 6",
    "ICNIRP_1998, 0.9, 0.45, 2.25, 6, 6",
    "ICNIRP_1998, 30, 1, 5, 1.912, 1.912",
    "ICNIRP_2020, 1.6, 0.8, 4, 30, 30",
    "ICNIRP_2020, 14, 1, 5, 30, 30"
  })
  void matchesTheRule(
      LimitSet set,
      double ghz,
      double general,
      double occupational,
      double generalMinutes,
      double occupationalMinutes) {
    assertThat(set.limits(ghz).publicTier()).isCloseTo(general, within(0.001));
    assertThat(set.limits(ghz).occupational()).isCloseTo(occupational, within(0.001));
    assertThat(set.averagingMinutes(Tier.PUBLIC, ghz)).isCloseTo(generalMinutes, within(0.002));
    assertThat(set.averagingMinutes(Tier.OCCUPATIONAL, ghz))
        .isCloseTo(occupationalMinutes, within(0.002));
  }

  @ParameterizedTest
  @CsvSource({
    "1, INFORMATION, COMPLIES",
    "1.001, NOTICE, EXCEEDS",
    "5, NOTICE, EXCEEDS",
    "5.001, CAUTION, EXCEEDS",
    "50, CAUTION, EXCEEDS",
    "50.01, WARNING, EXCEEDS"
  })
  void equalToALimitIsWithinIt(double density, SignCategory sign, Verdict verdict) {
    assertThat(SignCategory.of(density, new ByTier(1, 5))).isEqualTo(sign);
    assertThat(Verdict.of(density, 1)).isEqualTo(verdict);
  }

  /** Its formulas give 10.003 W/m² at 6 GHz and 6.002 minutes at 15 GHz, which would be too lax. */
  @Test
  void safetyCodeSixTakesItsRoundFiguresAtTheEdges() {
    assertThat(LimitSet.SAFETY_CODE_6.limits(6)).isEqualTo(new ByTier(1, 5));
    assertThat(LimitSet.SAFETY_CODE_6.averagingMinutes(Tier.PUBLIC, 15)).isEqualTo(6);
  }
}
