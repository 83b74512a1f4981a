package com.radhaz.persistence.study;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A revision as one member of staff sees it.
 *
 * @param verbs what they can do to it now
 * @param submissions how many times it has been submitted
 * @param revisions the state of each revision of the study, by number
 */
public record RevisionView(
    long studyId,
    int number,
    State state,
    long version,
    Snapshot snapshot,
    @Nullable Issuance issuance,
    List<Verb> verbs,
    long submissions,
    SortedMap<Integer, State> revisions) {

  public StudyContent content() {
    return snapshot.content();
  }

  public RevisionRef ref() {
    return new RevisionRef(studyId, number, version);
  }
}
