package com.radhaz.web.exhibit;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.aperture.ClearanceDistance;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.station.Station;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Section;
import com.radhaz.web.figure.DensityPlots;
import com.radhaz.web.figure.SideView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The figures that the editor and the exhibit share. */
public final class FigureSection {
  private FigureSection() {}

  public static Section of(Station station, Analysis analysis) {
    List<Block> figures = new ArrayList<>();
    figures.add(
        new Block.Figure(
            "Figure 1. Power density on the beam axis. Dots mark the safe distances.",
            DensityPlots.onAxis(analysis)));
    figures.add(
        new Block.Figure(
            "Figure 2. Power density off the axis, where the far field begins.",
            DensityPlots.offAxis(station, analysis)));
    analysis.clearance().stream()
        .max(Comparator.comparingDouble(ClearanceDistance::distanceM))
        .ifPresent(
            row ->
                figures.add(
                    new Block.Figure(
                        "Figure 3. Side view to scale, at an elevation of "
                            + Figures.significant(row.elevationDeg())
                            + "°.",
                        SideView.of(station, row))));
    return new Section("Figures", figures);
  }
}
