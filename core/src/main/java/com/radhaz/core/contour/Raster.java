package com.radhaz.core.contour;

/** Values of zero or more at evenly spaced nodes, of which the outermost lie on the frame. */
public final class Raster {
  private final Frame frame;
  private final double[][] rows;

  /** Takes the rows from the bottom up, and does not copy them. */
  public Raster(Frame frame, double[][] rows) {
    this.frame = frame;
    this.rows = rows;
  }

  public Frame frame() {
    return frame;
  }

  public int columns() {
    return rows[0].length;
  }

  public int rows() {
    return rows.length;
  }

  public double value(int column, int row) {
    return rows[row][column];
  }

  public double x(double column) {
    return frame.left() + frame.width() * column / (columns() - 1);
  }

  public double y(double row) {
    return frame.bottom() + frame.height() * row / (rows() - 1);
  }

  /** The outline of the values above a level, straightened by at most {@code slack} grid steps. */
  public Contour above(double level, double slack) {
    return new ContourTracer(this, level, slack).trace();
  }
}
