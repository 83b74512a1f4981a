package com.radhaz.core.contour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ContourTest {
  @Test
  void eachHoleBelongsToTheSmallestAreaAroundIt() {
    Ring land = square(0, 10);
    Ring lake = square(0, -8);
    Ring island = square(0, 6);
    Ring pond = square(0, -4);
    Ring apart = square(30, 1);
    assertThat(new Contour(1, List.of(pond, land, apart, lake, island)).polygons())
        .containsExactly(List.of(land, lake), List.of(island, pond), List.of(apart));
  }

  /** Around (x, 0). A negative size runs clockwise, as a hole does. */
  private static Ring square(double x, double size) {
    double side = Math.abs(size);
    return new Ring(List.of(x - side, -size, x + side, -size, x + side, size, x - side, size));
  }
}
