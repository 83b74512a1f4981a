package com.radhaz.core.sitemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.contour.Contour;
import com.radhaz.core.contour.Frame;
import com.radhaz.core.contour.Raster;
import com.radhaz.core.contour.Relief;
import com.radhaz.core.contour.Ring;
import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.SignCategory;
import com.radhaz.core.limits.Tier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FractionGridTest {
  /** Nodes are 0.1 m apart. */
  private static final Frame FRAME = new Frame(1, 1.8, 2, 2.6);

  @Test
  void eachTiersMapHasItsOwnBandsAndBothBoundaries() {
    double[][] values = quiet();
    values[3][4] = 100;
    Map<Tier, Relief> maps = grid(values).reliefs();
    for (Tier tier : Tier.values()) {
      Relief map = maps.get(tier);
      assertThat(map.bands())
          .extracting(Contour::level)
          .containsExactly(0.01, 0.05, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0);
      assertThat(map.bands().get(4)).isEqualTo(map.over(tier));
      // In decibels, 1 is 0.5 of the way from 100 to 0.01, and 0.325 of the way from 20 to 0.002.
      assertThat(map.publicTier().rings().get(0).bounds().right()).isCloseTo(1.45, within(0.001));
      assertThat(map.occupational().rings().get(0).bounds().right())
          .isCloseTo(1.4325, within(0.001));
    }
  }

  @Test
  void anAreaTakesItsSignFromItsOwnNodesOnly() {
    // An L, and a hotter spot that lies within the L's bounds but apart from it.
    double[][] values = quiet();
    for (int i = 1; i <= 5; i++) {
      values[1][i] = 3;
      values[i][1] = 3;
    }
    values[5][1] = 4;
    values[4][4] = 60;
    assertThat(areas(values))
        .extracting(RestrictedArea::highest, RestrictedArea::sign, RestrictedArea::offMap)
        .containsExactlyInAnyOrder(
            tuple(new ByTier(4, 0.8), SignCategory.NOTICE, false),
            tuple(new ByTier(60, 12), SignCategory.WARNING, false));
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "8, 3", "4, 0", "4, 6", "0, 0", "8, 6", "0, 6", "8, 0"})
  void anAreaOnTheEdgeRunsOffTheMapAndKeepsItsSign(int column, int row) {
    double[][] values = quiet();
    values[row][column] = 10;
    assertThat(areas(values))
        .extracting(RestrictedArea::highest, RestrictedArea::sign, RestrictedArea::offMap)
        .containsExactly(tuple(new ByTier(10, 2), SignCategory.CAUTION, true));
  }

  /** Straightening may cut across a node that is barely over the limit. It must still count. */
  @Test
  void everyAreaReportsItsHighestNode() {
    Random random = new Random(1307);
    for (int i = 0; i < 300; i++) {
      double[][] values = quiet();
      int left = random.nextInt(6);
      int bottom = random.nextInt(4);
      int top = bottom + random.nextInt(3);
      int right = left + random.nextInt(3);
      for (int row = bottom; row <= top; row++) {
        for (int column = left; column <= right; column++) {
          values[row][column] = 1 + Math.pow(random.nextDouble(), 4);
        }
      }
      double highest = Stream.of(values).flatMapToDouble(DoubleStream::of).max().orElseThrow();
      assertThat(areas(values))
          .as(Arrays.deepToString(values))
          .extracting(area -> area.highest().publicTier())
          .containsExactly(highest);
    }
  }

  /**
   * A node looks only a fifth of a step past its squares, so that is all a boundary may cut off.
   */
  @Test
  void aLimitsBoundaryIsStraightenedByAFifthOfAStepAtMost() {
    double[][] values = new double[41][41];
    for (int row = 0; row < 41; row++) {
      for (int column = 0; column < 41; column++) {
        values[row][column] = Math.exp(15 - Math.hypot(column - 20, row - 20));
      }
    }
    Raster circle = new Raster(new Frame(-20, 20, -20, 20), values);
    Ring boundary =
        new FractionGrid(circle, circle).reliefs().get(Tier.PUBLIC).publicTier().rings().get(0);
    assertThat(boundary.distanceTo(0, 0)).isBetween(15 - 0.22, 15.0);
  }

  private static double[][] quiet() {
    double[][] values = new double[7][9];
    Stream.of(values).forEach(row -> Arrays.fill(row, 0.01));
    return values;
  }

  /** The occupational limit is five times the public one. */
  private static FractionGrid grid(double[][] ofPublic) {
    double[][] fifth =
        Stream.of(ofPublic)
            .map(row -> DoubleStream.of(row).map(value -> value / 5).toArray())
            .toArray(double[][]::new);
    return new FractionGrid(new Raster(FRAME, ofPublic), new Raster(FRAME, fifth));
  }

  private static List<RestrictedArea> areas(double[][] ofPublic) {
    FractionGrid grid = grid(ofPublic);
    return grid.reliefs().get(Tier.PUBLIC).publicTier().rings().stream().map(grid::area).toList();
  }
}
