package com.radhaz.persistence.study;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A submitted revision that has not been issued yet. */
public record QueueRow(
    StudyRow study,
    Instant submittedAt,
    String assignee,
    @Nullable LocalDate dueOn,
    int warnings,
    int openComments) {}
