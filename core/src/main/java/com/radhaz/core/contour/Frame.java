package com.radhaz.core.contour;

/** A rectangle on a map, in the map's own units. */
public record Frame(double left, double right, double bottom, double top) {
  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  public Frame grownBy(double margin) {
    return new Frame(left - margin, right + margin, bottom - margin, top + margin);
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right && y >= bottom && y <= top;
  }

  /** Whether a point lies on the edge, but for rounding. */
  public boolean borders(double x, double y) {
    return Math.min(x - left, right - x) < 1e-4 * width()
        || Math.min(y - bottom, top - y) < 1e-4 * height();
  }
}
