package com.radhaz.persistence.study;

import org.jspecify.annotations.Nullable;

/** Names a revision, with the version that the user saw if they said. */
public record RevisionRef(long studyId, int number, @Nullable Long version) {
  public RevisionRef(long studyId, int number) {
    this(studyId, number, null);
  }
}
