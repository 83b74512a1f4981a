package com.radhaz.core.diffraction;

import com.radhaz.core.contour.Frame;
import com.radhaz.core.contour.Raster;
import com.radhaz.core.contour.Relief;
import com.radhaz.core.limits.ByTier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The points of a color map: evenly spaced in the logarithm of the distance, and from the axis to
 * one side.
 */
final class CutGrid {
  static final int COLUMNS = 200;
  static final int ROWS = 100;

  private static final int BANDS = 8;
  private static final double SLACK = 0.2;

  private final DiffractedField field;
  private final Frame frame;
  private final List<FieldPoint> points = new ArrayList<>();

  CutGrid(DiffractedField field, double fromM, double toM) {
    this.field = field;
    double size = 2 * field.aperture().a();
    double wavelength = 2 * Math.PI / field.aperture().k();
    // Wide enough for the aperture at one end, and for the main beam at the other.
    double side = Math.max(size, 0.8 * toM * Math.min(1, wavelength / size));
    frame = new Frame(Math.log10(fromM), Math.log10(toM), -side, side);
    for (int column = 0; column < COLUMNS; column++) {
      double z = fromM * Math.pow(toM / fromM, column / (COLUMNS - 1.0));
      for (int row = 0; row < ROWS; row++) {
        points.add(new FieldPoint(z, side * row / (ROWS - 1)));
      }
    }
  }

  List<FieldPoint> points() {
    return points;
  }

  long work() {
    return points.stream().mapToLong(point -> field.samples(point.axialM(), point.radialM())).sum();
  }

  /** The density at each of the points. */
  double[] compute() {
    double[] densities = new double[points.size()];
    // By rows: near columns cost far more than distant ones, and would fall to one core.
    IntStream.range(0, ROWS)
        .parallel()
        .forEach(
            row -> {
              for (int i = row; i < densities.length; i += ROWS) {
                densities[i] = field.at(points.get(i).axialM(), points.get(i).radialM());
              }
            });
    return densities;
  }

  Sample peak(double[] densities) {
    int top =
        IntStream.range(0, densities.length)
            .reduce((a, b) -> densities[b] > densities[a] ? b : a)
            .orElseThrow();
    return new Sample(points.get(top).axialM(), points.get(top).radialM(), densities[top]);
  }

  /** Both sides of the axis, in bands of 1, 3, 10, 30 and so on up to the peak. */
  Relief relief(double[] densities, double peak, ByTier limits) {
    double[][] rows = new double[2 * ROWS - 1][COLUMNS];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        rows[row][column] = densities[column * ROWS + Math.abs(row - (ROWS - 1))];
      }
    }
    Raster raster = new Raster(frame, rows);
    int top = (int) Math.floor(2 * Math.log10(peak));
    return new Relief(
        frame,
        IntStream.rangeClosed(top - BANDS + 1, top)
            .mapToObj(
                step ->
                    raster.above(
                        (step % 2 == 0 ? 1 : 3) * Math.pow(10, Math.floorDiv(step, 2)), 2 * SLACK))
            .toList(),
        raster.above(limits.publicTier(), SLACK),
        raster.above(limits.occupational(), SLACK));
  }
}
