package com.radhaz.core.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.station.Frequency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogGainTest {
  private static final List<Frequency> LISTED =
      List.of(
          new Frequency(14.5, 49.4),
          new Frequency(5.85, 41.0),
          new Frequency(6.725, 42.21),
          new Frequency(7.9, 44.0),
          new Frequency(8.4, 44.53),
          new Frequency(11.7, 47.6),
          new Frequency(14.0, 49.1));

  /** The table keeps one efficiency in each band, so the gain rises by 20·log of the ratio. */
  @ParameterizedTest
  @CsvSource({"6.3,5.85,41.0", "8.15,7.9,44.0", "14.25,14.0,49.1"})
  void followsTheSquareOfTheFrequency(double ghz, double fromGhz, double fromDbi) {
    CatalogGain gain = CatalogGain.at(ghz, LISTED).orElseThrow();
    assertThat(gain.gainDbi()).isCloseTo(fromDbi + 20 * Math.log10(ghz / fromGhz), within(0.01));
    assertThat(gain.origin()).startsWith("interpolated between");
  }

  @Test
  void aListedPointIsNotInterpolated() {
    CatalogGain gain = CatalogGain.at(11.7, LISTED).orElseThrow();
    assertThat(gain.gainDbi()).isEqualTo(47.6);
    assertThat(gain.interpolated()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {5.8, 7, 10, 13.75, 14.51, 30})
  void hasNoAnswerBeyondOrBetweenBands(double ghz) {
    assertThat(CatalogGain.at(ghz, LISTED)).isEmpty();
  }

  @Test
  void saysWhereAGainComesFromOrAsksForIt() {
    List<Frequency> listed = List.of(new Frequency(14, 49.1), new Frequency(14.5, 49.4));
    assertThat(CatalogGain.at(14.25, listed).orElseThrow().sentence())
        .containsSubsequence(
            "49.25 dBi at 14.25 GHz", "49.1 dBi at 14 GHz", "49.4 dBi at 14.5 GHz");
    assertThat(CatalogGain.question(6, listed))
        .containsSubsequence("14 GHz, 14.5 GHz", "no gain at 6 GHz");
  }

  @ParameterizedTest
  @CsvSource({"11, true", "11.01, false"})
  void outsideTheBandsInterpolatesOverTenPercentAtMost(double aboveGHz, boolean answers) {
    List<Frequency> listed = List.of(new Frequency(10, 46.0), new Frequency(aboveGHz, 46.8));
    assertThat(CatalogGain.at(10.5, listed).isPresent()).isEqualTo(answers);
  }
}
