package com.radhaz.core.recheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.radhaz.core.Cases;
import com.radhaz.core.input.FieldReader;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are worked by hand for 2.4 m, 40 W, 49.2 dBi at 14.25 GHz. */
class RecheckTest {
  private static FigureCheck check(String changes, String name, String printed) {
    return Recheck.of(
            Cases.station(changes), FieldReader.read(Map.of(name, printed), Printed::read))
        .figures()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "'', surface, 35.37, WATTS_PER_SQUARE_METER, false",
    "'', surface, 0.3537, WATTS_PER_SQUARE_METER, true",
    "'', surface, 1.768, SURFACE_FACTOR, true",
    "method.surfaceFactor=2, surface, 3.537, SURFACE_FACTOR, false",
    "transmitter.lineLossDb=2, ground, 0.8842, LINE_LOSS_IGNORED, false",
    "transmitter.lineLossDb=2, eirpDbw, 65.22, LINE_LOSS_IGNORED, false",
    "transmitter.lineLossDb=2, safeDistancePublicM, 156.8, LINE_LOSS_IGNORED, false",
    "'', nearFieldExtentM, 224.6, FEET_FOR_METERS, false",
    "'', nearFieldExtentM, 20.86, FEET_FOR_METERS, true",
    "'', farFieldDistanceM, 1768, FEET_FOR_METERS, false",
    "'', ground, 0.08214, FEET_FOR_METERS, true",
    "'', ground, 9.517, FEET_FOR_METERS, false",
    "'', wavelengthM, 0.002104, WAVELENGTH_SCALE, false",
    "'', wavelengthM, 21.04, WAVELENGTH_SCALE, true",
    "'', wavelengthM, 2.104, WAVELENGTH_SCALE, true",
    "'', nearField, 229.0, WAVELENGTH_SCALE, false",
    "antenna.efficiency=0.65, safeDistancePublicM, 1574, WAVELENGTH_SCALE, false",
    "antenna.efficiency=0.65&frequencies[0].gainDbi=, eirpDbw, 45.24, WAVELENGTH_SCALE, true",
    "'', safeDistanceOccupationalM, 31.35, LAW_OUTSIDE_ITS_REGION, false",
    "'', safeDistancePublicM, 0, UNKNOWN, true",
    "emission.bandwidthMHz=9, inputDensityDbw4kHz, -23.52, OTHER_BANDWIDTH, true",
    "emission.bandwidthMHz=9, inputDensityDbw4kHz, 30, UNKNOWN, false",
    "'', wavelengthM, 0.06902, FEET_FOR_METERS, true",
    "'', surface, 11.60, UNKNOWN, false",
    "'', surface, 3.0, UNKNOWN, true"
  })
  void namesTheMistake(String changes, String name, String printed, Mistake cause, boolean unsafe) {
    FigureCheck check = check(changes, name, printed);
    assertThat(check.likelyCause()).isEqualTo(cause);
    assertThat(check.unsafe()).isEqualTo(unsafe);
  }

  @ParameterizedTest
  @CsvSource({
    "surface, 4, true",
    "eirpDbw, −65.22, false",
    "surface, 3, false",
    "surface, 4.0, false",
    "surface, 3.570, true",
    "surface, 3.575, false",
    "eirpDbw, 65.26, true",
    "eirpDbw, 65.28, false"
  })
  void theLastDigitSaysHowCloseIsCloseEnough(String name, String printed, boolean agrees) {
    assertThat(check("", name, printed).agrees()).isEqualTo(agrees);
  }

  @Test
  void namesTheBandwidthThatFits() {
    assertThat(check("emission.bandwidthMHz=9", "eirpDensityDbw4kHz", "25.7").explanation())
        .contains("36 MHz");
  }

  @ParameterizedTest
  @CsvSource({
    "feed, 12, diameter",
    "eirpDensityDbw4kHz, 20, bandwidth",
    "surface, high, not a number",
    "surface, 1e999, too large",
    "surfase, 1, Unknown field"
  })
  void refusesWhatCannotBeChecked(String name, String printed, String why) {
    assertThatThrownBy(() -> check("", name, printed)).hasMessageContainingAll(name, why);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0.8842, REPRODUCES",
    "'', 2.0, WRONG",
    "method.surfaceFactor=2, 0.8842, REPRODUCES",
    "'', 0.50, UNSAFE",
    "'', '', UNCHECKED",
    "frequencies[0].gainDbi=60, 0.8842, UNSAFE",
    "method.surfaceFactor=2&transmitter.powerW=60, 1.326, UNSAFE"
  })
  void judgesTheFiling(String changes, String ground, Standing standing) {
    Printed printed = FieldReader.read(Map.of("ground", ground), Printed::read);
    assertThat(Recheck.of(Cases.station(changes), printed).standing()).isEqualTo(standing);
  }

  @ParameterizedTest
  @CsvSource({
    "'', surface, 1.768, 2P/A",
    "method.surfaceFactor=2, surface, 3.537, 4P/A",
    // 16.02 dBW less 10·log(1.25 MHz / 4 kHz). One and two digits are over 0.05 dB off.
    "emission.bandwidthMHz=9, inputDensityDbw4kHz, -8.93, it fits 1.25 MHz",
    "emission.bandwidthMHz=9, inputDensityDbw4kHz, 16.02, it fits 0.004 MHz"
  })
  void saysWhatWasUsedInstead(String changes, String name, String printed, String used) {
    assertThat(check(changes, name, printed).explanation()).contains(used);
  }

  @ParameterizedTest
  @CsvSource({
    "EIRP, 5.2206, 5.22 dBW",
    "INPUT_DENSITY, -13.979, -13.98 dBW/4 kHz",
    "SURFACE, 3.5368, 3.537 mW/cm²"
  })
  void showsAComputedFigureInItsUnit(PrintedFigure figure, double value, String shown) {
    assertThat(figure.show(value) + " " + figure.unit()).isEqualTo(shown);
  }

  @Test
  void onlyAWrongFilingNeedsCorrection() {
    assertThat(Standing.values())
        .filteredOn(Standing::needsCorrection)
        .containsExactly(Standing.WRONG, Standing.UNSAFE);
  }
}
