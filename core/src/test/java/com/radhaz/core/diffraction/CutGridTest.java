package com.radhaz.core.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.radhaz.core.Cases;
import com.radhaz.core.aperture.Beam;
import com.radhaz.core.contour.Frame;
import com.radhaz.core.contour.Relief;
import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.quantity.Figures;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutGridTest {
  private static final DiffractedField FIELD =
      new DiffractedField(Beam.of(Cases.station("")).get(0), 0, Cut.MAJOR);
  private static final ByTier LIMITS = new ByTier(1, 5);

  /** The main beam needs 0.8·R·λ/D, which at 1 km is 7.013 m. */
  @ParameterizedTest
  @CsvSource({"100, 2.4", "1000, 7.013"})
  void isWideEnoughForTheApertureAndTheMainBeam(double toM, double side) {
    List<FieldPoint> points = new CutGrid(FIELD, 10, toM).points();
    assertThat(points).hasSize(200 * 100).startsWith(new FieldPoint(10, 0));
    assertThat(points.get(points.size() - 1).axialM()).isCloseTo(toM, within(1e-9));
    assertThat(points.get(points.size() - 1).radialM()).isCloseTo(side, within(0.001));
  }

  @Test
  void findsAPeakOffTheAxis() {
    CutGrid grid = new CutGrid(FIELD, 10, 100);
    double[] densities =
        densities(grid, (axial, radial) -> 9 - Math.hypot(Math.log(axial / 30), radial - 1));
    // Nodes are 1.2% apart along the axis, and 0.024 m across it.
    assertThat(grid.peak(densities).axialM()).isCloseTo(30, withinPercentage(0.6));
    assertThat(grid.peak(densities).radialM()).isCloseTo(1, within(0.013));
  }

  @Test
  void drawsEachLimitToScaleOnBothSidesOfTheAxis() {
    CutGrid grid = new CutGrid(FIELD, 10, 100);
    // This is 5 at 1 m from the axis, and 1 at 2 m.
    Relief relief =
        grid.relief(densities(grid, (axial, radial) -> Math.pow(5, 2 - radial)), 25, LIMITS);
    assertThat(relief.frame()).isEqualTo(new Frame(1, 2, -2.4, 2.4));
    Frame overPublic = relief.over(Tier.PUBLIC).rings().get(0).bounds();
    assertThat(overPublic.bottom()).isCloseTo(-2, within(0.002));
    assertThat(overPublic.top()).isCloseTo(2, within(0.002));
    assertThat(relief.over(Tier.OCCUPATIONAL).rings().get(0).bounds().top())
        .isCloseTo(1, within(0.002));
  }

  @Test
  void hasEightBandsInHalfDecadesBelowThePeak() {
    CutGrid grid = new CutGrid(FIELD, 10, 100);
    assertThat(grid.relief(densities(grid, (axial, radial) -> 400), 400, LIMITS).bands())
        .extracting(band -> Figures.plain(band.level()))
        .containsExactly("0.1", "0.3", "1", "3", "10", "30", "100", "300");
  }

  private static double[] densities(CutGrid grid, DoubleBinaryOperator law) {
    return grid.points().stream()
        .mapToDouble(point -> law.applyAsDouble(point.axialM(), point.radialM()))
        .toArray();
  }
}
