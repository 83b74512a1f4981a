package com.radhaz.core.sitemap;

/** A square around a point, in the plane of two unit vectors. With no size, it is the point. */
record Patch(Offset across, Offset along, double halfSize) {
  static final Patch POINT = new Patch(Offset.EAST, Offset.NORTH, 0);

  /** How far the patch reaches from its center in the direction of a unit vector. */
  double reach(Offset direction) {
    return halfSize * (Math.abs(direction.dot(across)) + Math.abs(direction.dot(along)));
  }

  double halfDiagonal() {
    return halfSize * Math.sqrt(2);
  }

  /** The distance from the origin to the nearest point of the patch around {@code center}. */
  double nearest(Offset center) {
    double x = Math.abs(center.dot(across));
    double y = Math.abs(center.dot(along));
    double dx = x < halfSize ? x : halfSize;
    double dy = y < halfSize ? y : halfSize;
    return Math.sqrt(Math.abs(center.dot(center) - dx * (2 * x - dx) - dy * (2 * y - dy)));
  }
}
