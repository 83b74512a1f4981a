package com.radhaz.core.sitemap;

/**
 * Bounds on where a patch lies from an antenna. For a point they are exact.
 *
 * @param beside the least distance from the half of the axis that is in front of the antenna
 * @param ahead the greatest distance along the axis; negative behind the antenna
 */
record Sight(double nearest, double farthest, double beside, double ahead) {
  /** The arc is a cone at most 9° from a plane, and this is more than the tangent of that. */
  private static final double ARC_CURVATURE = 0.17;

  /**
   * The worst over the sweeps, for the patch around a point that is given from the antenna's
   * center.
   */
  static Sight of(Offset point, Patch patch, Sweep[] sweeps) {
    double range = point.length();
    double diagonal = patch.halfDiagonal();
    double beside = Double.MAX_VALUE;
    double ahead = -Double.MAX_VALUE;
    for (Sweep sweep : sweeps) {
      Offset axis = sweep.nearest(point);
      double along = point.dot(axis);
      Offset away = point.plus(along > 0 ? -along : 0, axis);
      double distance = away.length();
      // The distance from a ray or a flat fan is convex, so its tangent plane bounds it from below.
      double least = distance == 0 ? 0 : distance - patch.reach(away) / distance;
      if (sweep.moves() && diagonal > 0) {
        least -= ARC_CURVATURE * diagonal * (diagonal < range ? diagonal / range : 1);
      }
      double most = along + (sweep.moves() ? diagonal : patch.reach(axis));
      beside = least < beside ? least : beside;
      ahead = most > ahead ? most : ahead;
    }
    return new Sight(patch.nearest(point), range + diagonal, beside, ahead);
  }

  /** The least angle off the axis. */
  double angleDeg() {
    return Math.toDegrees(
        ahead > 0 ? Math.atan2(beside, ahead) : Math.acos(Math.max(-1, ahead / farthest)));
  }
}
