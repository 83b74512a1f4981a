package com.radhaz.core.sitemap;

import static java.util.Objects.requireNonNull;

import com.radhaz.core.contour.Contour;
import com.radhaz.core.contour.Relief;
import com.radhaz.core.limits.Tier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A level plane over the site, colored by the summed fraction of each tier's limit. */
public record PlanView(double heightM, Map<Tier, Relief> maps, List<RestrictedArea> areas) {
  public static final int GRID = 400;

  public PlanView {
    maps = Collections.unmodifiableMap(new TreeMap<>(maps));
    areas = List.copyOf(areas);
  }

  static PlanView of(SiteField field, Grounds grounds, double heightM) {
    FractionGrid grid =
        field.grid(new Offset(0, 0, heightM), Offset.EAST, Offset.NORTH, grounds.frame(), GRID);
    Map<Tier, Relief> maps = grid.reliefs();
    Contour restricted = requireNonNull(maps.get(Tier.PUBLIC)).publicTier();
    return new PlanView(
        heightM,
        maps,
        restricted.polygons().stream().map(rings -> grid.area(rings.get(0))).toList());
  }

  public Relief map(Tier tier) {
    return requireNonNull(maps.get(tier));
  }
}
