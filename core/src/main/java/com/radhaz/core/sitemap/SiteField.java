package com.radhaz.core.sitemap;

import com.radhaz.core.contour.Frame;
import com.radhaz.core.contour.Raster;
import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.SignCategory;
import java.util.List;
import java.util.stream.IntStream;

/** The antennas of a site together. They add as fractions of each one's own limits. */
final class SiteField {
  /** How far a contour may be straightened, in grid steps. */
  static final double SLACK = 0.2;

  private final List<Emitter> emitters;

  SiteField(Grounds grounds, List<SiteAntenna> antennas) {
    emitters = antennas.stream().map(antenna -> new Emitter(antenna, grounds)).toList();
  }

  PointExposure at(PointOfInterest point) {
    List<Share> shares =
        emitters.stream()
            .map(emitter -> Share.of(emitter.at(point.position().offset(), Patch.POINT)))
            .toList();
    ByTier total =
        ByTier.of(tier -> shares.stream().mapToDouble(share -> share.fraction().get(tier)).sum());
    return new PointExposure(point, total, signFor(total), shares);
  }

  /**
   * The sums over a frame in the plane through {@code origin}. Each node takes the highest value in
   * the four squares around it and a little beyond, so that no beam slips between nodes and a
   * contour encloses every point above its level.
   */
  FractionGrid grid(Offset origin, Offset across, Offset up, Frame frame, int columns) {
    double step = frame.width() / (columns - 1);
    int rows = (int) Math.round(frame.height() / step) + 1;
    Patch patch = new Patch(across, up, (1 + SLACK) * step);
    double[][] ofPublic = new double[rows][columns];
    double[][] ofOccupational = new double[rows][columns];
    IntStream.range(0, rows)
        .parallel()
        .forEach(
            row -> {
              Offset start =
                  origin
                      .plus(frame.left(), across)
                      .plus(frame.bottom() + frame.height() * row / (rows - 1), up);
              for (Emitter emitter : emitters) {
                for (int column = 0; column < columns; column++) {
                  Emitter.Level level = emitter.at(start.plus(column * step, across), patch);
                  ofPublic[row][column] += level.ofPublic();
                  ofOccupational[row][column] += level.ofOccupational();
                }
              }
            });
    return new FractionGrid(new Raster(frame, ofPublic), new Raster(frame, ofOccupational));
  }

  /**
   * The sign for the summed fraction of each limit. Over the occupational limit is over the public
   * one too.
   */
  static SignCategory signFor(ByTier sums) {
    if (sums.occupational() > 1) {
      return SignCategory.of(sums.occupational(), new ByTier(1, 1));
    }
    return sums.publicTier() > 1 ? SignCategory.NOTICE : SignCategory.INFORMATION;
  }
}
