package com.radhaz.core.sitemap;

import com.radhaz.core.limits.ByTier;
import com.radhaz.core.limits.SignCategory;
import java.util.List;

/**
 * The exposure at a point of interest.
 *
 * @param total the summed fraction of each limit; the point complies up to 1
 * @param shares in the order of the site's antennas
 */
public record PointExposure(
    PointOfInterest point, ByTier total, SignCategory sign, List<Share> shares) {
  public PointExposure {
    shares = List.copyOf(shares);
  }
}
