package com.radhaz.core.contour;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Marching squares, with everything beyond the frame taken as low so that each line closes. */
final class ContourTracer {
  // A square's corners, counterclockwise. Side n runs from corner n to the next.
  private static final int[] ACROSS = {0, 1, 1, 0, 0};
  private static final int[] UP = {0, 0, 1, 1, 0};

  /** The side of a square, from a node above the level to one that is not. */
  private record Crossing(int highColumn, int highRow, int lowColumn, int lowRow) {}

  private record Corner(double column, double row) {}

  private final Raster raster;
  private final double level;
  private final double slack;
  private final Map<Crossing, Crossing> next = new LinkedHashMap<>();

  ContourTracer(Raster raster, double level, double slack) {
    this.raster = raster;
    this.level = level;
    this.slack = slack;
  }

  Contour trace() {
    for (int row = -1; row < raster.rows(); row++) {
      int left = 0;
      for (int column = -1; column < raster.columns(); column++) {
        int right = (high(column + 1, row) ? 1 : 0) + (high(column + 1, row + 1) ? 1 : 0);
        if ((left + right) % 4 != 0) {
          link(column, row);
        }
        left = right;
      }
    }
    List<Ring> rings = new ArrayList<>();
    while (!next.isEmpty()) {
      List<Corner> corners = new ArrayList<>();
      for (Crossing at = next.keySet().iterator().next(); at != null; at = next.remove(at)) {
        corners.add(place(at));
      }
      rings.add(ring(corners));
    }
    return new Contour(level, rings);
  }

  /** Keeps the high side on the left. At a saddle this joins the two high corners. */
  private void link(int column, int row) {
    boolean[] high = new boolean[ACROSS.length];
    for (int corner = 0; corner < high.length; corner++) {
      high[corner] = high(column + ACROSS[corner], row + UP[corner]);
    }
    for (int side = 0; side < 4; side++) {
      if (high[side] && !high[side + 1]) {
        int end = side;
        while (!high[end + 1]) {
          end = (end + 1) % 4;
        }
        next.put(crossing(column, row, side, side + 1), crossing(column, row, end + 1, end));
      }
    }
  }

  private static Crossing crossing(int column, int row, int high, int low) {
    return new Crossing(column + ACROSS[high], row + UP[high], column + ACROSS[low], row + UP[low]);
  }

  /** Interpolates in decibels. */
  private Corner place(Crossing side) {
    double share = 0;
    if (inFrame(side.lowColumn(), side.lowRow())) {
      double high = raster.value(side.highColumn(), side.highRow());
      double low = raster.value(side.lowColumn(), side.lowRow());
      // Clear of both nodes, so that no ring collapses or touches another.
      share = Math.max(0.05, Math.min(0.95, Math.log(high / level) / Math.log(high / low)));
    }
    return new Corner(
        side.highColumn() + share * (side.lowColumn() - side.highColumn()),
        side.highRow() + share * (side.lowRow() - side.highRow()));
  }

  /** The last of the corners repeats the first. */
  private Ring ring(List<Corner> corners) {
    int last = corners.size() - 1;
    List<Corner> kept = new ArrayList<>();
    straighten(corners.subList(0, last / 2 + 1), kept);
    straighten(corners.subList(last / 2, last + 1), kept);
    List<Double> xy = new ArrayList<>();
    for (Corner corner : kept.size() < 4 ? corners.subList(0, last) : kept) {
      xy.add(rounded(raster.x(corner.column()), raster.x(1) - raster.x(0)));
      xy.add(rounded(raster.y(corner.row()), raster.y(1) - raster.y(0)));
    }
    return new Ring(xy);
  }

  /** Douglas and Peucker's simplification. It leaves out the line's last corner. */
  private void straighten(List<Corner> line, List<Corner> kept) {
    int farthest = 0;
    double most = slack;
    for (int i = 1; i < line.size() - 1; i++) {
      double distance = distance(line.get(i), line.get(0), line.get(line.size() - 1));
      if (distance > most) {
        most = distance;
        farthest = i;
      }
    }
    if (farthest == 0) {
      kept.add(line.get(0));
    } else {
      straighten(line.subList(0, farthest + 1), kept);
      straighten(line.subList(farthest, line.size()), kept);
    }
  }

  private static double distance(Corner point, Corner from, Corner to) {
    return Ring.distance(
        point.column() - from.column(),
        point.row() - from.row(),
        to.column() - from.column(),
        to.row() - from.row());
  }

  private static double rounded(double value, double step) {
    double scale = Math.pow(10, Math.ceil(Math.log10(100 / step)));
    return Math.round(value * scale) / scale;
  }

  private boolean high(int column, int row) {
    return inFrame(column, row) && raster.value(column, row) > level;
  }

  private boolean inFrame(int column, int row) {
    return column >= 0 && row >= 0 && column < raster.columns() && row < raster.rows();
  }
}
