package com.radhaz.core.licensing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandTest {
  /** The edges of 47 CFR 25.103, conventional and extended together. */
  @ParameterizedTest
  @CsvSource({"C, 5.85, 6.725", "KU, 13.75, 14.5", "KA, 27.5, 30"})
  void includesBothOfItsEdges(Band band, double lowGHz, double highGHz) {
    assertThat(Stream.of(lowGHz - 0.001, lowGHz, highGHz, highGHz + 0.001).map(Band::of))
        .containsExactly(Band.OTHER, band, band, Band.OTHER);
  }

  @ParameterizedTest
  @CsvSource({"14, 14.5", "29.5, 30"})
  void isTakenToBeSharedOutsideTwoRanges(double lowGHz, double highGHz) {
    assertThat(
            Stream.of(lowGHz - 0.001, lowGHz, highGHz, highGHz + 0.001).map(Band::sharedByDefault))
        .containsExactly(true, false, false, true);
  }
}
