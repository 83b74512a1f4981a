package com.radhaz.core.diffraction;

import static java.util.Objects.requireNonNull;

import com.radhaz.core.aperture.Beam;
import com.radhaz.core.contour.Relief;
import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.LimitSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * One frequency's share of the cross-check: its axis and its maps, from one diameter to the far
 * field.
 */
final class BeamSurvey {
  record Result(Comparison comparison, List<Sample> axis, Map<Cut, Relief> maps) {}

  private final Beam beam;
  private final ByTier limits;
  private final ByTier safeDistanceM;
  private final DiffractedField field;
  private final double fromM;
  private final double toM;
  private final Map<Cut, CutGrid> grids = new EnumMap<>(Cut.class);

  BeamSurvey(Beam beam, double edgeTaperDb, LimitSet limitSet) {
    this.beam = beam;
    double ghz = beam.frequency().frequencyGHz();
    limits = limitSet.limits(ghz);
    safeDistanceM = ByTier.of(tier -> beam.safeDistance(limitSet.limit(tier, ghz)).meters());
    field = new DiffractedField(beam, edgeTaperDb, Cut.MAJOR);
    fromM = beam.antenna().diameterM();
    // The far-field law bounds the true axis, so nothing beyond this exceeds a limit.
    toM =
        Math.max(
            10 * fromM,
            Math.max(2 * beam.farFieldDistance().meters(), 1.5 * safeDistanceM.publicTier()));
    grids.put(Cut.MAJOR, new CutGrid(field, fromM, toM));
    if (beam.antenna().smallestDimension().meters() < fromM) {
      grids.put(
          Cut.MINOR, new CutGrid(new DiffractedField(beam, edgeTaperDb, Cut.MINOR), fromM, toM));
    }
  }

  CutGrid grid(Cut cut) {
    return requireNonNull(grids.get(cut));
  }

  long work() {
    return AxisScan.work(field, fromM, toM)
        + grids.values().stream().mapToLong(CutGrid::work).sum();
  }

  Result run() {
    AxisScan axis = new AxisScan(field, fromM, toM);
    Map<Cut, double[]> densities = new EnumMap<>(Cut.class);
    grids.forEach((cut, grid) -> densities.put(cut, grid.compute()));
    List<Sample> peaks = new ArrayList<>(List.of(axis.peak()));
    densities.forEach((cut, values) -> peaks.add(grid(cut).peak(values)));
    Sample peak = Collections.max(peaks, Sample.BY_DENSITY);
    Map<Cut, Relief> maps = new EnumMap<>(Cut.class);
    densities.forEach(
        (cut, values) -> maps.put(cut, grid(cut).relief(values, peak.mwPerCm2(), limits)));
    return new Result(
        new Comparison(
            beam.frequency().frequencyGHz(),
            field.radiatedShare(),
            limits,
            beam.nearField().mwPerCm2(),
            peak,
            safeDistanceM,
            ByTier.of(tier -> axis.reach(limits.get(tier)))),
        axis.curve(),
        maps);
  }
}
