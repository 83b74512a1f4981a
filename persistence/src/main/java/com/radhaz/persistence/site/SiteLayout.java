package com.radhaz.persistence.site;

import com.radhaz.core.input.Checks;
import com.radhaz.core.input.InvalidInputException;
import com.radhaz.core.sitemap.Grounds;
import com.radhaz.core.sitemap.PointOfInterest;
import com.radhaz.core.sitemap.SiteAntenna;
import com.radhaz.persistence.study.StudyContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A site with its studies' figures filled in: everything that its map is computed from.
 *
 * @param sources in the order of the antennas
 */
public record SiteLayout(
    long siteId,
    String name,
    Grounds grounds,
    List<SiteAntenna> antennas,
    List<SourceRevision> sources,
    List<PointOfInterest> points) {

  /** Refuses, naming the antenna, if one is off the map or has no pointing. */
  static SiteLayout of(long siteId, SiteDetails site, Map<Long, StandingStudy> studies) {
    List<SiteAntenna> antennas = new ArrayList<>();
    List<SourceRevision> sources = new ArrayList<>();
    Checks checks = new Checks();
    for (int i = 0; i < site.antennas().size(); i++) {
      Placement placement = site.antennas().get(i);
      String path = SiteDetails.ANTENNAS + "[" + i + "].";
      String number = StudyContent.numberOf(placement.studyId());
      String lead = "Antenna " + (i + 1) + " (" + number + "): ";
      StandingStudy study = studies.get(placement.studyId());
      if (study == null) {
        checks.refuseIf(true, path + Placement.STUDY, lead + "There is no such study.");
        continue;
      }
      try {
        antennas.add(placement.resolve(site.grounds(), study.title(), study.station()));
        sources.add(study.source());
      } catch (InvalidInputException e) {
        e.problems()
            .forEach(
                problem -> checks.refuseIf(true, path + problem.field(), lead + problem.message()));
      }
    }
    checks.done();
    return new SiteLayout(siteId, site.name(), site.grounds(), antennas, sources, site.points());
  }

  List<SiteAntenna> antennasOf(long studyId) {
    return IntStream.range(0, antennas.size())
        .filter(i -> sources.get(i).studyId() == studyId)
        .mapToObj(antennas::get)
        .toList();
  }
}
