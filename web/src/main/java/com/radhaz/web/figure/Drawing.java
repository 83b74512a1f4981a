package com.radhaz.web.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A figure as lines and labels, 640 units wide with y downward. SVG, PDF and Word all draw this.
 */
public final class Drawing {
  public static final int WIDTH = 640;
  public static final int HEIGHT = 300;

  /** A position, to a tenth of a unit. */
  public record Point(double x, double y) {
    public Point {
      x = Math.round(x * 10) / 10.0;
      y = Math.round(y * 10) / 10.0;
    }
  }

  /** A line through points. */
  public record Line(Pen pen, List<Point> points) {}

  /** Text whose start, middle or end, as SVG names them, is at a point. */
  public record Label(Point at, String anchor, String text) {}

  private final List<Line> lines = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  public List<Line> lines() {
    return lines;
  }

  public List<Label> labels() {
    return labels;
  }

  void line(Pen pen, List<Point> points) {
    lines.add(new Line(pen, points));
  }

  void line(Pen pen, Point... points) {
    line(pen, List.of(points));
  }

  /** Part of a circle, between angles in degrees counterclockwise from the right. */
  void arc(Pen pen, Point center, double radius, int fromDeg, int toDeg) {
    line(
        pen,
        IntStream.rangeClosed(0, 24)
            .mapToDouble(i -> Math.toRadians(fromDeg + (toDeg - fromDeg) * i / 24.0))
            .mapToObj(
                angle ->
                    new Point(
                        center.x() + radius * Math.cos(angle),
                        center.y() - radius * Math.sin(angle)))
            .toList());
  }

  void label(double x, double y, String anchor, String text) {
    labels.add(new Label(new Point(x, y), anchor, text));
  }
}
