package com.radhaz.core.contour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
  private static final Frame FRAME = new Frame(10, 110, 20, 70);

  @ParameterizedTest
  @CsvSource({
    "10, 40, true", "110, 40, true", "50, 20, true", "50, 70, true",
    "9.9, 40, false", "110.1, 40, false", "50, 19.9, false", "50, 70.1, false"
  })
  void containsItsEdgesAndNothingBeyond(double x, double y, boolean contained) {
    assertThat(FRAME.contains(x, y)).isEqualTo(contained);
  }

  @ParameterizedTest
  @CsvSource({
    "10.001, 40, true", "109.999, 40, true", "50, 20.001, true", "50, 69.999, true",
    "10.1, 40, false", "109.9, 40, false", "50, 20.1, false", "50, 69.9, false"
  })
  void aPointIsOnTheEdgeOnlyButForRounding(double x, double y, boolean onEdge) {
    assertThat(FRAME.borders(x, y)).isEqualTo(onEdge);
  }

  @Test
  void growsOnEverySide() {
    assertThat(FRAME.grownBy(3)).isEqualTo(new Frame(7, 113, 17, 73));
  }
}
