package com.radhaz.core.quantity;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "1.00004, 1.00004",
    "5.0004, 5.0004",
    "1, 1.000",
    "0.99996, 1.000",
    "23.0661, 23.07",
    "30198.1, 30200"
  })
  void aFigureThatExceedsNeverLooksEqualToALimit(double value, String shown) {
    assertThat(Figures.against(value, 1, 5)).isEqualTo(shown);
  }

  @Test
  void roundsTowardSafety() {
    assertThat(Figures.distanceUp(197.002)).isEqualTo("197.1 m (646.4 ft)");
    assertThat(Figures.down(11.3097)).isEqualTo("11.30");
  }

  @ParameterizedTest
  @CsvSource({
    "2.40, 2.4",
    "0.30000000000000004, 0.3",
    "1e-6, 0.000001",
    "1e8, 100000000",
    "0, 0",
    "1e15, 1.0E15",
    "1e-16, 1.0E-16",
    "NaN, NaN"
  })
  void showsAnInputAsItWouldBeTyped(double value, String shown) {
    assertThat(Figures.plain(value)).isEqualTo(shown);
  }
}
