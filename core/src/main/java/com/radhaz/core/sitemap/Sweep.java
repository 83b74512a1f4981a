package com.radhaz.core.sitemap;

import java.util.stream.IntStream;

/** One direction, or every direction along a path through several. */
final class Sweep {
  private final Offset[] path;
  private final Offset[] steps;

  Sweep(Offset... path) {
    this.path = path;
    steps =
        IntStream.range(1, path.length)
            .mapToObj(i -> path[i].plus(-1, path[i - 1]))
            .toArray(Offset[]::new);
  }

  boolean moves() {
    return path.length > 1;
  }

  /**
   * The direction nearest to a point, which is the worst: density never rises away from the axis.
   */
  Offset nearest(Offset point) {
    int best = nearestNode(point);
    for (int i = Math.max(0, best - 1); i <= best && i + 1 < path.length; i++) {
      // The point's projection on the plane of two neighbors, as a sum of them.
      double overlap = path[i].dot(path[i + 1]);
      double ofFirst = point.dot(path[i]) - overlap * point.dot(path[i + 1]);
      double ofSecond = point.dot(path[i + 1]) - overlap * point.dot(path[i]);
      if (ofFirst > 0 && ofSecond > 0) {
        Offset between = path[i].times(ofFirst).plus(ofSecond, path[i + 1]);
        return between.times(1 / between.length());
      }
    }
    return path[best];
  }

  /** Along less than half a circle the nearness has one summit at most, which bisection finds. */
  private int nearestNode(Offset point) {
    int low = 0;
    int high = steps.length;
    if (high == 0 || point.dot(steps[0]) <= 0 || point.dot(steps[high - 1]) >= 0) {
      return high == 0 || point.dot(path[0]) >= point.dot(path[high]) ? 0 : high;
    }
    while (low < high) {
      int middle = (low + high) / 2;
      if (point.dot(steps[middle]) > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
