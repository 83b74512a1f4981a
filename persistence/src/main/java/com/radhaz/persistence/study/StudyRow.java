package com.radhaz.persistence.study;

import java.time.Instant;

/** A revision in a list of studies. */
public record StudyRow(
    long id,
    int revision,
    String title,
    State state,
    String customer,
    String projectNumber,
    Instant changedAt) {}
