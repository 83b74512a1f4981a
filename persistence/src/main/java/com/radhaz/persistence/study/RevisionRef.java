package com.radhaz.persistence.study;

import org.jspecify.annotations.Nullable;

/** Names a revision, with the version that the user saw if they said. */
public record RevisionRef(long studyId, int number, @Nullable Long version) {
  public RevisionRef(long studyId, int number) {
    this(studyId, number, null);
  }

  /** As in “RH-00012 revision 2”. */
  public String name() {
    return StudyContent.numberOf(studyId) + " revision " + number;
  }
}
