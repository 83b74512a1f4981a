package com.radhaz.persistence.site;

import com.radhaz.core.station.Station;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.study.State;
import io.quarkus.hibernate.orm.panache.Panache;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A study as it stands for its neighbors. */
record StandingStudy(SourceRevision source, String title, Station station) {
  private static final String STANDING =
      """
      select distinct on (study_id) study_id, number, state, title, cast(station as text)
      from revision where study_id in (:ids)
      order by study_id, state = 'ISSUED' desc, state = 'VOID', number desc
      """;

  /**
   * By id: each study's issued revision, or else its latest that is not void, or else its latest.
   */
  static Map<Long, StandingStudy> of(Set<Long> studyIds) {
    Map<Long, StandingStudy> studies = new HashMap<>();
    for (Object result :
        Panache.getEntityManager()
            .createNativeQuery(STANDING)
            .setParameter("ids", studyIds)
            .getResultList()) {
      Object[] row = (Object[]) result;
      SourceRevision source =
          new SourceRevision((Long) row[0], (Integer) row[1], State.valueOf((String) row[2]));
      studies.put(
          source.studyId(),
          new StandingStudy(source, (String) row[3], Json.read((String) row[4], Station.class)));
    }
    return studies;
  }
}
