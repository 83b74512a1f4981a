package com.radhaz.web.figure;

import com.radhaz.core.aperture.ClearanceDistance;
import com.radhaz.core.input.Unit;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.station.Clearance;
import com.radhaz.core.station.Station;
import java.util.stream.IntStream;

/** The antenna, its beam and an object at the clearance distance, with one scale on both axes. */
public final class SideView {
  private static final int FLOOR = 256;

  private final Drawing drawing = new Drawing();
  private final double diameter;
  private final double center;
  private final double sin;
  private final double cos;
  private final double ground;
  private final double lowest;
  private final double scale;
  private final double originX;

  private SideView(Station station, ClearanceDistance row) {
    Clearance clearance = station.clearanceOrDefault();
    diameter = station.antenna().diameterM();
    center = clearance.centerHeight(station.antenna()).meters();
    sin = Math.sin(Math.toRadians(row.elevationDeg()));
    cos = Math.cos(Math.toRadians(row.elevationDeg()));
    ground = -clearance.groundDropM();
    lowest = Math.min(Math.min(0, ground), center - diameter / 2);
    double highest =
        Math.max(center + 1.8 * diameter, ground + clearance.objectHeightM() + diameter);
    scale = Math.min(500 / (row.distanceM() + 2 * diameter), 220 / (highest - lowest));
    originX = Math.max(20 + diameter * scale, 280 - row.distanceM() * scale / 2);
  }

  public static Drawing of(Station station, ClearanceDistance row) {
    SideView view = new SideView(station, row);
    view.beam();
    view.antenna();
    view.groundAndObject(row.distanceM(), station.clearanceOrDefault().objectHeightM());
    return view.drawing;
  }

  private void beam() {
    double length = Math.min(reach(diameter / 2), reach(-diameter / 2));
    drawing.line(
        Pen.SHADE,
        along(0, diameter / 2),
        along(length, diameter / 2),
        along(length, -diameter / 2),
        along(0, -diameter / 2));
    drawing.line(Pen.DOTTED, along(0, 0), along(length, 0));
    double aboveGround = Math.max(0, (lowest - center + diameter * cos) / sin);
    drawing.line(Pen.DASHED, along(aboveGround, -diameter), along(reach(-diameter), -diameter));
    drawing.line(Pen.DOTTED, new Drawing.Point(20, 10), new Drawing.Point(46, 10));
    drawing.label(52, 14, "start", "Beam axis");
    drawing.line(Pen.DASHED, new Drawing.Point(140, 10), new Drawing.Point(172, 10));
    drawing.label(178, 14, "start", "One diameter below the axis");
  }

  private void antenna() {
    double depth = diameter / 6;
    drawing.line(
        Pen.BOLD,
        IntStream.rangeClosed(-10, 10)
            .mapToObj(i -> along(depth * (i * i / 100.0 - 1), diameter * i / 20))
            .toList());
    Drawing.Point hub = along(-depth, 0);
    drawing.line(Pen.BOLD, hub, new Drawing.Point(hub.x(), at(0, 0).y()));
  }

  private void groundAndObject(double distance, double height) {
    double edge = Math.min(diameter / 2, distance / 2);
    drawing.line(
        Pen.THIN,
        new Drawing.Point(20, at(0, 0).y()),
        at(edge, 0),
        at(edge, ground),
        new Drawing.Point(620, at(0, ground).y()));
    Drawing.Point foot = at(distance, ground);
    Drawing.Point top = at(distance, ground + height);
    double width = Math.max(2, Math.min(12, 0.3 * scale));
    drawing.line(
        Pen.SOLID,
        foot,
        top,
        new Drawing.Point(top.x() + width, top.y()),
        new Drawing.Point(foot.x() + width, foot.y()));
    drawing.label(
        foot.x() + width + 5, foot.y() - 5, "start", Unit.METERS.show(height) + " object");
    drawing.line(
        Pen.THIN,
        new Drawing.Point(originX, FLOOR + 8),
        new Drawing.Point(originX, FLOOR + 16),
        new Drawing.Point(foot.x(), FLOOR + 16),
        new Drawing.Point(foot.x(), FLOOR + 8));
    drawing.label((originX + foot.x()) / 2, FLOOR + 32, "middle", Figures.distanceUp(distance));
  }

  /** How far a line beside the axis runs before it leaves the picture. */
  private double reach(double offset) {
    Drawing.Point start = along(0, offset);
    return Math.min((620 - start.x()) / cos, (start.y() - 24) / sin) / scale;
  }

  private Drawing.Point along(double range, double offset) {
    return at(range * cos - offset * sin, center + range * sin + offset * cos);
  }

  private Drawing.Point at(double x, double y) {
    return new Drawing.Point(originX + x * scale, FLOOR - (y - lowest) * scale);
  }
}
