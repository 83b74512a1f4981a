package com.radhaz.core.contour;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A closed line, counterclockwise around an area and clockwise around a hole in one.
 *
 * @param xy each corner's two coordinates in turn, which keeps a stored map small
 */
public record Ring(List<Double> xy) {
  public Ring {
    xy = List.copyOf(xy);
  }

  public int size() {
    return xy.size() / 2;
  }

  /** Corners count on around the ring, so that the one after the last is the first. */
  public double x(int corner) {
    return xy.get(2 * (corner % size()));
  }

  public double y(int corner) {
    return xy.get(2 * (corner % size()) + 1);
  }

  /** Negative for a hole. */
  public double area() {
    return IntStream.range(0, size()).mapToDouble(i -> x(i) * y(i + 1) - x(i + 1) * y(i)).sum() / 2;
  }

  public Frame bounds() {
    var across = IntStream.range(0, size()).mapToDouble(this::x).summaryStatistics();
    var up = IntStream.range(0, size()).mapToDouble(this::y).summaryStatistics();
    return new Frame(across.getMin(), across.getMax(), up.getMin(), up.getMax());
  }

  public boolean encloses(double x, double y) {
    boolean inside = false;
    for (int i = 0; i < size(); i++) {
      if ((y(i) > y) != (y(i + 1) > y)
          && x < x(i) + (y - y(i)) / (y(i + 1) - y(i)) * (x(i + 1) - x(i))) {
        inside = !inside;
      }
    }
    return inside;
  }

  /** How far a point is from the line, on either side of it. */
  public double distanceTo(double x, double y) {
    return IntStream.range(0, size())
        .mapToDouble(i -> distance(x - x(i), y - y(i), x(i + 1) - x(i), y(i + 1) - y(i)))
        .min()
        .orElseThrow();
  }

  /** From (x, y) to the segment that runs from the origin to (dx, dy). */
  static double distance(double x, double y, double dx, double dy) {
    double along = Math.max(0, Math.min(1, (x * dx + y * dy) / Math.max(1e-12, dx * dx + dy * dy)));
    double acrossX = x - along * dx;
    double acrossY = y - along * dy;
    return Math.sqrt(acrossX * acrossX + acrossY * acrossY);
  }
}
