package com.radhaz.core.licensing;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.core.Cases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits of 47 CFR 25.212 and 25.204, on both sides of each edge. */
class RoutineLicensingTest {
  private static RuleCheck check(LicensingRule rule, String station) {
    return Cases.analyze(station).licensing().stream()
        .filter(each -> each.rule() == rule)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "5.85, 1, G7W, -2.7",
    "6.725, 0.2, F3E, 0.5",
    "6.726, 1, G7W,",
    "14.5, 0.2, F3E, -8",
    "14.5, 0.201, F3E, -14",
    "14.5, 0.2, F8E, -8",
    "14.5, 0.2, G7W, -14",
    "6.725, 0.2, G1D, -2.7",
    "28.34, 1, G7W,",
    "28.35, 1, G7W, 3.5",
    "28.61, 1, G7W,",
    "29.24, 1, G7W,",
    "30, 1, G7W, 3.5",
    "28.6, 1, G7W, 3.5",
    "29, 1, G7W,",
    "29.25, 1, G7W, 3.5"
  })
  void inputDensity(double ghz, double megahertz, String kind, Double limit) {
    String station =
        "frequencies[0].frequencyGHz=%s&emission.bandwidthMHz=%s&emission.classification=%s"
            .formatted(ghz, megahertz, kind);
    assertThat(check(LicensingRule.INPUT_DENSITY, station).limit()).isEqualTo(limit);
  }

  @ParameterizedTest
  @CsvSource({
    "0.99, 0,, ''",
    "1, 0, 40, dBW/4 kHz",
    "15, -1, 40, dBW/4 kHz",
    "15, 5, 55, dBW/4 kHz",
    "15, 5.1,, ''",
    "15.1, 2, 70, dBW/MHz"
  })
  void horizonDensity(double ghz, double horizon, Double limit, String unit) {
    RuleCheck check =
        check(
            LicensingRule.HORIZON_DENSITY,
            "emission.bandwidthMHz=9&site.minimumElevationDeg=20&frequencies[0].frequencyGHz=%s&site.horizonElevationDeg=%s"
                .formatted(ghz, horizon));
    assertThat(check.limit()).isEqualTo(limit);
    assertThat(check.unit()).isEqualTo(unit);
  }

  @ParameterizedTest
  @CsvSource({"1000, -10.00 dBW/4 kHz is 4.00 dB above", "10, -30.00 dBW/4 kHz is 16.00 dB within"})
  void saysByHowMuchAndWhatWouldPass(int watts, String margin) {
    // −14 dBW in 4 kHz of 4 MHz is 39.81 W, and 10 dB of line comes before it.
    assertThat(
            check(
                    LicensingRule.INPUT_DENSITY,
                    "emission.bandwidthMHz=4&transmitter.lineLossDb=10&transmitter.powerW=" + watts)
                .remark())
        .contains(margin, "39.81 W at the flange (398.1 W out");
  }

  @ParameterizedTest
  @CsvSource({"0.99, 0, below 1 GHz", "1, 5.1, horizon above 5°", "14.25, 0, not shared"})
  void saysWhyTheHorizonLimitDoesNotApply(double ghz, double horizon, String why) {
    RuleCheck check =
        check(
            LicensingRule.HORIZON_DENSITY,
            "frequencies[0].frequencyGHz=%s&site.horizonElevationDeg=%s".formatted(ghz, horizon));
    assertThat(check.outcome()).isEqualTo(Outcome.NOT_APPLICABLE);
    assertThat(check.remark()).contains(why);
  }
}
