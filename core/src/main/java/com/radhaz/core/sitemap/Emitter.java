package com.radhaz.core.sitemap;

/** A site's antenna, ready to be asked about many points. */
final class Emitter {
  /** The density at the worst frequency, and the fraction of each limit. */
  record Level(double mwPerCm2, double ofPublic, double ofOccupational) {}

  private final Offset center;
  private final Sweep[] sweeps;
  private final DensityLaw[] laws;

  Emitter(SiteAntenna antenna, Grounds grounds) {
    center = antenna.center().offset();
    sweeps = antenna.pointing().sweepsFrom(grounds).toArray(Sweep[]::new);
    laws =
        antenna.beams().stream()
            .map(beam -> new DensityLaw(beam, antenna.limits()))
            .toArray(DensityLaw[]::new);
  }

  /** No less than the most that it adds anywhere on the patch around a point. */
  Level at(Offset point, Patch patch) {
    Sight sight = Sight.of(point.plus(-1, center), patch, sweeps);
    double worst = 0;
    double ofPublic = 0;
    double ofOccupational = 0;
    for (DensityLaw law : laws) {
      double density = law.highest(sight);
      if (density / law.limits().publicTier() > ofPublic) {
        ofPublic = density / law.limits().publicTier();
        worst = density;
      }
      ofOccupational = Math.max(ofOccupational, density / law.limits().occupational());
    }
    return new Level(worst, ofPublic, ofOccupational);
  }
}
