package com.radhaz.persistence.study;

import java.time.Instant;

/**
 * A revision in a list of studies.
 *
 * @param callSign that of this revision's filing, or else another revision's with its number
 */
public record StudyRow(
    long id,
    int revision,
    String title,
    State state,
    String customer,
    String projectNumber,
    Instant changedAt,
    String callSign) {
  public StudyRow(
      long id,
      int revision,
      String title,
      State state,
      String customer,
      String projectNumber,
      Instant changedAt) {
    this(id, revision, title, state, customer, projectNumber, changedAt, "");
  }

  public RevisionRef ref() {
    return new RevisionRef(id, revision);
  }
}
