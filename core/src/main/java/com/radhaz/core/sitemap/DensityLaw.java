package com.radhaz.core.sitemap;

import com.radhaz.core.aperture.Beam;
import com.radhaz.core.aperture.Oet65Edition9701;
import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.LimitSet;
import com.radhaz.core.station.FarOffAxis;
import com.radhaz.core.station.MethodOptions;

/**
 * One frequency's density all round an antenna, in mW/cm², with the beam's constants worked out
 * once.
 */
final class DensityLaw {
  /** Every envelope of 25.209 is flat beyond this angle. */
  private static final double FLAT_DEG = 48;

  private static final double FLAT_TANGENT = Math.tan(Math.toRadians(FLAT_DEG));

  private final Beam beam;
  private final ByTier limits;
  private final double diameter;
  private final double overAperture;
  private final double nearField;
  private final double nearExtent;
  private final double farField;
  private final double farStart;
  private final double farFlat;
  private final boolean narrowBeam;

  DensityLaw(Beam beam, LimitSet limitSet) {
    this.beam = beam;
    limits = limitSet.limits(beam.frequency().frequencyGHz());
    diameter = beam.antenna().diameterM();
    overAperture =
        Oet65Edition9701.overArea(1, beam.powerInsideRadome(), beam.antenna().area()).mwPerCm2();
    nearField = beam.nearField().mwPerCm2();
    nearExtent = beam.nearFieldExtent().meters();
    farField = beam.farField().mwPerCm2();
    farStart = beam.farFieldDistance().meters();
    farFlat = beam.farField(beam.offAxisGain(FarOffAxis.RULE_25_209, 180)).mwPerCm2();
    narrowBeam = beam.mainBeamAngleDeg() < FLAT_DEG;
  }

  ByTier limits() {
    return limits;
  }

  /**
   * The highest density within the bounds. Each law falls with distance, but may step up where the
   * next begins.
   */
  double highest(Sight sight) {
    boolean close = sight.nearest() < diameter;
    if (sight.ahead() > 0 && sight.beside() < diameter) {
      double density = onAxis(sight.nearest());
      if (sight.nearest() < farStart && sight.farthest() >= farStart) {
        density = Math.max(density, farField);
      }
      return close
          ? Math.max(density, MethodOptions.BULLETIN_SURFACE_FACTOR * overAperture)
          : density;
    }
    double density = close ? overAperture : 0;
    if (sight.farthest() >= diameter) {
      double range = close ? diameter : sight.nearest();
      if (range < farStart) {
        density = Math.max(density, onAxis(range) / 100);
      }
      if (sight.farthest() >= farStart) {
        density = Math.max(density, offAxis(sight) * (range > farStart ? spreading(range) : 1));
      }
    }
    return density;
  }

  private double onAxis(double range) {
    if (range >= farStart) {
      return farField * spreading(range);
    }
    return range > nearExtent ? nearField * nearExtent / range : nearField;
  }

  /** Where the far field begins. Most of a map is at wide angles, which need no logarithm. */
  private double offAxis(Sight sight) {
    return narrowBeam && sight.beside() > FLAT_TANGENT * sight.ahead()
        ? farFlat
        : beam.farField(beam.offAxisGain(FarOffAxis.RULE_25_209, sight.angleDeg())).mwPerCm2();
  }

  private double spreading(double range) {
    return farStart * farStart / (range * range);
  }
}
