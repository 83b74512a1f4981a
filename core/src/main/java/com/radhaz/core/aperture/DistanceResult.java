package com.radhaz.core.aperture;

import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.Verdict;
import com.radhaz.core.quantity.Length;

/** The density on the beam axis at a distance that the engineer asked about. */
public record DistanceResult(
    double distanceM, Region region, double mwPerCm2, Verdict publicTier, Verdict occupational) {
  static DistanceResult of(Beam beam, double distanceM, ByTier limits) {
    Length range = new Length(distanceM);
    RegionResult judged = RegionResult.judge(beam.onAxis(range), limits, null);
    return new DistanceResult(
        distanceM,
        beam.regionAt(range),
        judged.mwPerCm2(),
        judged.publicTier(),
        judged.occupational());
  }
}
