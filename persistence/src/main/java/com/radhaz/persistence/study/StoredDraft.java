package com.radhaz.persistence.study;

/** What a revision's engineer wrote, and where it is filed. Its id is the study's. */
public record StoredDraft(
    long projectId,
    String customer,
    String projectNumber,
    int revision,
    State state,
    Draft draft) {}
