package com.radhaz.core.contour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingTest {
  /** Its sides lie on y = x + 1, 3x + 2y = 32 and x + 4y = 14. */
  private static final Ring TRIANGLE = new Ring(List.of(2.0, 3.0, 10.0, 1.0, 6.0, 7.0));

  @Test
  void hasTheAreaAndTheBoundsOfItsCorners() {
    // Half the cross product of the sides (8, −2) and (4, 4).
    assertThat(TRIANGLE.area()).isEqualTo(20);
    assertThat(TRIANGLE.bounds()).isEqualTo(new Frame(2, 10, 1, 7));
  }

  /** A point just inside and just outside each side, then points level with a corner. */
  @ParameterizedTest
  @CsvSource({
    "4, 4.9, true",
    "4, 5.1, false",
    "8, 3.9, true",
    "8, 4.1, false",
    "6, 2.1, true",
    "6, 1.9, false",
    "5, 3, true",
    "0, 3, false",
    "0, 7, false",
    "0, 1, false"
  })
  void enclosesOnlyWhatIsInside(double x, double y, boolean inside) {
    assertThat(TRIANGLE.encloses(x, y)).isEqualTo(inside);
  }

  /** Inside and outside the side on y = x + 1, then past a corner. */
  @ParameterizedTest
  @CsvSource({"4, 4, 0.70711", "3, 6, 1.41421", "13, -3, 5"})
  void measuresToItsNearestSideOrCorner(double x, double y, double distance) {
    assertThat(TRIANGLE.distanceTo(x, y)).isCloseTo(distance, within(1e-5));
  }
}
