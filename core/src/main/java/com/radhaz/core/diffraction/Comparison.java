package com.radhaz.core.diffraction;

import com.radhaz.core.input.Unit;
import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.quantity.Figures;
import java.util.ArrayList;
import java.util.List;

/**
 * The true field beside the bulletin's at one frequency. Densities are in mW/cm².
 *
 * @param radiatedShare how much of the beam's power the aperture is given; at 1, the taper cannot
 *     reach more gain
 * @param peak the highest density on the axis or in a mapped plane
 * @param reachM the distance beyond which the true axis is within each limit
 */
public record Comparison(
    double frequencyGHz,
    double radiatedShare,
    ByTier limits,
    double nearField,
    Sample peak,
    ByTier safeDistanceM,
    ByTier reachM) {

  /** Says where the true field exceeds a limit that the bulletin's figures meet. */
  List<String> advice() {
    List<String> advice = new ArrayList<>();
    String at = "At " + Unit.GIGAHERTZ.show(frequencyGHz);
    for (Tier tier : Tier.values()) {
      double limit = limits.get(tier);
      String named = "the %s limit of %s mW/cm²".formatted(tier.code(), Figures.down(limit));
      if (peak.mwPerCm2() > limit && nearField <= limit) {
        advice.add(
            "%s the true peak of %s mW/cm², %s from the aperture, exceeds %s, which the bulletin’s near-field figure of %s mW/cm² meets. Consider keeping people out of the beam there, or lowering the power."
                .formatted(
                    at,
                    Figures.against(peak.mwPerCm2(), limit),
                    Figures.distance(peak.axialM()),
                    named,
                    Figures.significant(nearField)));
      } else if (reachM.get(tier) > 1.001 * safeDistanceM.get(tier)) {
        advice.add(
            "%s the true field on the axis exceeds %s out to %s, beyond the bulletin’s safe distance of %s. Consider keeping the longer distance."
                .formatted(
                    at,
                    named,
                    Figures.distanceUp(reachM.get(tier)),
                    Figures.distanceUp(safeDistanceM.get(tier))));
      }
    }
    return advice;
  }
}
