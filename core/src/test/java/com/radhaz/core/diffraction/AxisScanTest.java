package com.radhaz.core.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.Cases;
import com.radhaz.core.aperture.Beam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisScanTest {
  /**
   * The axis of a uniform circle has a summit wherever the rim lags by an odd number of half waves.
   * For 2.4 m at 30 GHz the lag is 28.35 waves at 2.4 m, and 14.15 at 5.02 m.
   */
  @Test
  void findsTheLastRippleAboveALimit() {
    var field = uniform("frequencies[0].frequencyGHz=30");
    double wavelength = 0.299792458 / 30;
    // hypot(z, 1.2) − z is 14.5 waves.
    double lag = 14.5 * wavelength;
    double summit = (1.44 - lag * lag) / (2 * lag);
    AxisScan scan = new AxisScan(field, 2.4, 5.02);
    assertThat(scan.peak().axialM()).isCloseTo(summit, within(0.001));
    assertThat(scan.reach(0.9999 * scan.peak().mwPerCm2())).isBetween(summit, summit + 0.002);
    assertThat(scan.reach(scan.peak().mwPerCm2())).isZero();
  }

  /** The first Fresnel zone fills a 2.4 m circle at 68.44 m, and the axis only falls from there. */
  @ParameterizedTest
  @CsvSource({"50, 60, 60", "80, 90, 80"})
  void aPeakMayLieAtEitherEnd(double fromM, double toM, double peakM) {
    assertThat(new AxisScan(uniform(""), fromM, toM).peak().axialM())
        .isCloseTo(peakM, within(1e-4));
  }

  private static DiffractedField uniform(String station) {
    return new DiffractedField(Beam.of(Cases.station(station)).get(0), 0, Cut.MAJOR);
  }
}
