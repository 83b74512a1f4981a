package com.radhaz.persistence.study;

/**
 * What a revision's engineer wrote, and where it is filed. Its id is the study's.
 *
 * @param projectId {@link #NEW_PROJECT} for a project that is added when the study is stored
 * @param projectName only for such a project, and even then it may be empty
 */
public record StoredDraft(
    long projectId,
    String customer,
    String projectNumber,
    int revision,
    State state,
    Draft draft,
    String projectName) {
  public static final long NEW_PROJECT = 0;

  public StoredDraft(
      long projectId,
      String customer,
      String projectNumber,
      int revision,
      State state,
      Draft draft) {
    this(projectId, customer, projectNumber, revision, state, draft, "");
  }

  public StoredDraft with(Draft other) {
    return new StoredDraft(projectId, customer, projectNumber, revision, state, other, projectName);
  }
}
