package com.radhaz.persistence.site;

import com.radhaz.core.sitemap.PointExposure;
import com.radhaz.core.sitemap.SiteMap;
import java.util.List;

/**
 * A site's map, and where its figures came from.
 *
 * @param sources in the order of the map's antennas
 */
public record SiteReport(long siteId, String name, List<SourceRevision> sources, SiteMap map) {
  SiteLayout layout() {
    return new SiteLayout(
        siteId,
        name,
        map.grounds(),
        map.antennas(),
        sources,
        map.points().stream().map(PointExposure::point).toList());
  }
}
