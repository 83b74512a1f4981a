package com.radhaz.persistence.study;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A revision in a list of studies.
 *
 * @param callSign that of this revision's filing, or else another revision's with its number
 * @param filedRevision the revision that has that call sign
 */
public record StudyRow(
    long id,
    int revision,
    String title,
    State state,
    String customer,
    String projectNumber,
    Instant changedAt,
    String callSign,
    @Nullable Integer filedRevision) {
  public StudyRow(
      long id,
      int revision,
      String title,
      State state,
      String customer,
      String projectNumber,
      Instant changedAt,
      String callSign) {
    this(id, revision, title, state, customer, projectNumber, changedAt, callSign, null);
  }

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

  /** As lists show it. */
  public String number() {
    return StudyContent.numberOf(id) + " rev. " + revision;
  }

  public RevisionRef ref() {
    return new RevisionRef(id, revision);
  }
}
