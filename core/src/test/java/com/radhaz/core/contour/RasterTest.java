package com.radhaz.core.contour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RasterTest {
  @Test
  void anAnnulusIsOneAreaWithAHole() {
    // Above 1/e from radius 2 to radius 4.
    Contour contour =
        raster((x, y) -> Math.exp(-Math.abs(Math.hypot(x, y) - 3))).above(1 / Math.E, 0.05);
    List<List<Ring>> polygons = contour.polygons();
    assertThat(polygons).hasSize(1);
    assertThat(polygons.get(0)).hasSize(2);
    assertThat(polygons.get(0).get(0).area()).isCloseTo(16 * Math.PI, within(0.15));
    assertThat(polygons.get(0).get(1).area()).isCloseTo(-4 * Math.PI, within(0.1));
  }

  @Test
  void anAreaThatRunsOffTheMapClosesOnItsEdge() {
    Ring ring = raster((x, y) -> Math.exp(x)).above(Math.exp(2.05), 0.1).rings().get(0);
    assertThat(ring.bounds()).isEqualTo(new Frame(2.05, 5, -5, 5));
    assertThat(ring.area()).isCloseTo(29.5, within(0.1));
  }

  @Test
  void aValueEqualToTheLevelIsNotAboveIt() {
    assertThat(raster((x, y) -> 1).above(1, 0).rings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 3})
  void straighteningUsesItsSlackAndNoMore(double slack) {
    Ring ring =
        raster((x, y) -> Math.exp(-Math.hypot(x, y))).above(Math.exp(-4), slack).rings().get(0);
    // A chord of a circle strays most at its middle. A grid step is 0.1.
    double strayed =
        IntStream.range(0, ring.size())
            .mapToDouble(
                i -> 4 - Math.hypot(ring.x(i) + ring.x(i + 1), ring.y(i) + ring.y(i + 1)) / 2)
            .max()
            .orElseThrow();
    assertThat(strayed / 0.1).isBetween(slack / 5, slack + 0.02);
  }

  @Test
  void straighteningKeepsEveryCornerOfARaggedOutlineWithinItsSlack() {
    Random random = new Random(400);
    Raster ragged = raster((x, y) -> Math.exp(random.nextGaussian()));
    List<Ring> exact = ragged.above(1, 0).rings();
    List<Ring> straight = ragged.above(1, 1).rings();
    assertThat(straight).hasSameSizeAs(exact);
    double strayed = 0;
    for (int i = 0; i < exact.size(); i++) {
      for (int corner = 0; corner < exact.get(i).size(); corner++) {
        strayed =
            Math.max(
                strayed, distance(straight.get(i), exact.get(i).x(corner), exact.get(i).y(corner)));
      }
    }
    assertThat(strayed / 0.1).isBetween(0.9, 1.02);
  }

  @Test
  void aSingleNodeKeepsItsAreaHoweverMuchSlackThereIs() {
    // In decibels 1 is halfway from 10 to 0.1, so the outline is a diamond one step across.
    Contour contour = raster((x, y) -> x == 0 && y == 0 ? 10 : 0.1).above(1, 3);
    assertThat(contour.rings().get(0).area()).isCloseTo(0.1 * 0.1 / 2, within(1e-9));
  }

  @Test
  void highNodesThatTouchAtACornerAreOneArea() {
    Raster saddle = new Raster(new Frame(0, 1, 0, 1), new double[][] {{10, 0.1}, {0.1, 10}});
    // The unit square, less two corners with sides of a half.
    assertThat(saddle.above(1, 0).rings()).extracting(Ring::area).containsExactly(0.75);
  }

  private static double distance(Ring ring, double x, double y) {
    return IntStream.range(0, ring.size())
        .mapToDouble(
            i -> Line2D.ptSegDist(ring.x(i), ring.y(i), ring.x(i + 1), ring.y(i + 1), x, y))
        .min()
        .orElseThrow();
  }

  private static Raster raster(DoubleBinaryOperator value) {
    double[][] rows = new double[101][101];
    for (int row = 0; row <= 100; row++) {
      for (int column = 0; column <= 100; column++) {
        rows[row][column] = value.applyAsDouble(column / 10.0 - 5, row / 10.0 - 5);
      }
    }
    return new Raster(new Frame(-5, 5, -5, 5), rows);
  }
}
