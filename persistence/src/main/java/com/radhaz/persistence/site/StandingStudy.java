package com.radhaz.persistence.site;

import com.radhaz.core.station.Station;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Sql;
import com.radhaz.persistence.study.State;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A study as it stands for its neighbors. */
record StandingStudy(SourceRevision source, String title, Station station) {
  private static final String STANDING =
      """
      select distinct on (study_id) study_id, number, state, title, station
      from revision where study_id = any(?)
      order by study_id, state = 'ISSUED' desc, state = 'VOID', number desc
      """;

  /**
   * By id: each study's issued revision, or else its latest that is not void, or else its latest.
   */
  static Map<Long, StandingStudy> of(Set<Long> studyIds) {
    Map<Long, StandingStudy> studies = new HashMap<>();
    new Sql(STANDING, (Object) studyIds.stream().mapToLong(id -> id).toArray())
        .list(
            row ->
                new StandingStudy(
                    new SourceRevision(
                        row.getLong("study_id"),
                        row.getInt("number"),
                        State.valueOf(row.getString("state"))),
                    row.getString("title"),
                    Json.read(row.getString("station"), Station.class)))
        .forEach(study -> studies.put(study.source().studyId(), study));
    return studies;
  }
}
