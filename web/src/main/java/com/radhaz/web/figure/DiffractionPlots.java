package com.radhaz.web.figure;

import com.radhaz.core.aperture.FrequencyResult;
import com.radhaz.core.aperture.Region;
import com.radhaz.core.contour.Frame;
import com.radhaz.core.contour.Relief;
import com.radhaz.core.diffraction.CrossCheck;
import com.radhaz.core.diffraction.Sample;
import com.radhaz.core.quantity.Figures;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The true field: along the axis over the bulletin's curve, and in a plane through the axis. */
public final class DiffractionPlots {
  private DiffractionPlots() {}

  public static Drawing onAxis(CrossCheck check, FrequencyResult bulletin) {
    List<Sample> axis = check.axis();
    Sample last = axis.get(axis.size() - 1);
    Sample peak = Collections.max(axis, Comparator.comparingDouble(Sample::mwPerCm2));
    LogChart chart =
        new LogChart(
            "Distance along the beam axis (m)",
            Math.min(axis.get(0).axialM(), bulletin.nearFieldExtentM()),
            last.axialM(),
            DoubleStream.of(
                peak.mwPerCm2(),
                last.mwPerCm2(),
                bulletin.region(Region.NEAR_FIELD).mwPerCm2(),
                bulletin.region(Region.FAR_FIELD).mwPerCm2()),
            bulletin.limits());
    Drawing drawing = chart.drawing();
    DensityPlots.axisCurve(chart, bulletin);
    drawing.line(
        Pen.TRACE,
        axis.stream()
            .map(each -> chart.at(each.axialM(), Math.max(chart.lowestDensity(), each.mwPerCm2())))
            .toList());
    drawing.line(Pen.BOLD, new Drawing.Point(200, 9), new Drawing.Point(226, 9));
    drawing.label(232, 13, "start", "Bulletin 65");
    drawing.line(Pen.TRACE, new Drawing.Point(330, 9), new Drawing.Point(356, 9));
    drawing.label(362, 13, "start", "Diffraction");
    return drawing;
  }

  public static Drawing cut(Relief relief) {
    ColorMap map = new ColorMap(relief, Palette.DENSITY, 230, "mW/cm²", 1);
    Frame frame = relief.frame();
    for (int power = (int) Math.floor(frame.left()); power <= frame.right(); power++) {
      for (int digit : frame.width() > 3 ? List.of(1) : List.of(1, 2, 5)) {
        double x = power + Math.log10(digit);
        if (frame.contains(x, 0)) {
          map.tickAcross(x, Figures.plain(digit * Math.pow(10, power)));
        }
      }
    }
    map.axes("Distance along the beam axis (m, logarithmic)", "Distance from the axis (m)");
    return map.drawing();
  }
}
