package com.radhaz.core.contour;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The outline of everything on a map that is above a level. */
public record Contour(double level, List<Ring> rings) {
  public Contour {
    rings = List.copyOf(rings);
  }

  /** Each separate area, largest first, as its outer ring followed by its holes. */
  public List<List<Ring>> polygons() {
    List<List<Ring>> polygons = new ArrayList<>();
    rings.stream()
        .filter(ring -> ring.area() > 0)
        .sorted(Comparator.comparingDouble(Ring::area))
        .forEach(outer -> polygons.add(new ArrayList<>(List.of(outer))));
    for (Ring hole : rings) {
      if (hole.area() < 0) {
        polygons.stream()
            .filter(polygon -> polygon.get(0).encloses(hole.x(0), hole.y(0)))
            .findFirst()
            .ifPresent(smallest -> smallest.add(hole));
      }
    }
    Collections.reverse(polygons);
    return polygons;
  }
}
