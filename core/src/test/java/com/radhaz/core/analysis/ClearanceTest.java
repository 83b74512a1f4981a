package com.radhaz.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.Cases;
import com.radhaz.core.limits.Tier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClearanceTest {
  /** Snf/100 passes 1 mW/cm² at 1746.5 W, and 5 at 8732 W. */
  @ParameterizedTest
  @CsvSource({"1740, true, true", "1750, false, true", "8750, false, false"})
  void protectsOnlyWhereOneDiameterOffTheAxisComplies(int watts, boolean general, boolean workers) {
    Analysis analysis = Cases.analyze("transmitter.powerW=" + watts);
    assertThat(analysis.clearanceProtects(Tier.PUBLIC)).isEqualTo(general);
    assertThat(analysis.clearanceProtects(Tier.OCCUPATIONAL)).isEqualTo(workers);
  }

  /** At 30°, 4.8 m + √3·(object − drop − center); the center is 2.2 m high unless given. */
  @ParameterizedTest
  @CsvSource({
    "'', 4.4536",
    "clearance.objectHeightM=5, 9.6497",
    "clearance.groundDropM=1, 2.7215",
    "clearance.centerHeightM=3, 3.0679",
    "clearance.centerHeightM=10, 0"
  })
  void keepsAnObjectOneDiameterBelowTheAxis(String changes, double meters) {
    assertThat(
            Cases.analyze("site.minimumElevationDeg=30&" + changes).clearance().get(0).distanceM())
        .isCloseTo(meters, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.01, 1"})
  void aLevelBeamHasNone(double elevationDeg, int rows) {
    assertThat(Cases.analyze("site.minimumElevationDeg=" + elevationDeg).clearance()).hasSize(rows);
  }
}
