package com.radhaz.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.radhaz.core.Cases;
import org.junit.jupiter.api.Test;

/** The figures are worked by hand for 2.4 m, 40 W, 49.2 dBi at 14.25 GHz. */
class ResultSheetTest {
  @Test
  void holdsEachFigureAsItIsPrinted() {
    assertThat(sheet("distancesM=100&clearance.elevationsDeg=30").figures())
        .contains(
            entry("Power at the feed", "40.00 W"),
            entry("Reflector surface", "3.537 mW/cm²"),
            entry("Near field", "2.290 mW/cm²"),
            entry("Extent of the near field", "68.45 m"),
            entry("Start of the far field", "164.3 m"),
            entry("On the axis at 100 m", "1.568 mW/cm²"),
            entry("Safe distance, public", "156.8 m"),
            entry("Limit, occupational", "5.000 mW/cm²"),
            // 2.4/sin 30° − 0.2/tan 30° is 4.4536.
            entry("Clearance at 30.0°", "4.454 m"),
            entry("Form 312: Total EIRP for all carriers", "65.22 dBW"));
  }

  @Test
  void holdsEachVerdict() {
    assertThat(sheet("").verdicts())
        .contains(
            entry("Near field, public", "Exceeds"),
            entry("Near field, occupational", "Complies"),
            entry("Far field, public", "Complies"),
            entry("Sign", "Category Two, NOTICE"),
            entry("Minimum elevation", "Undetermined"));
  }

  @Test
  void aSecondFrequencyOrEmissionHidesNothingOfTheFirst() {
    ResultSheet sheet =
        sheet(
            "frequencies[1].frequencyGHz=14&frequencies[1].gainDbi=49&emissions[0].bandwidthMHz=40&emissions[1].bandwidthMHz=1");
    assertThat(sheet.figures())
        .contains(
            entry("Extent of the near field", "68.45 m"),
            entry("Extent of the near field, frequency 2", "67.25 m"),
            entry("Form 312: Emission designator", "40M0G7W; 1M00G7W"),
            entry("Findings", "Input density above routine licensing"));
    // −24.0 and −8.0 dBW/4 kHz, against −14.
    assertThat(sheet.verdicts()).containsEntry("Input power density", "Passes, Fails");
  }

  private static ResultSheet sheet(String station) {
    return ResultSheet.of(Cases.analyze(station));
  }
}
