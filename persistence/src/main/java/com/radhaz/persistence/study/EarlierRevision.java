package com.radhaz.persistence.study;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A line of an exhibit's table of revisions. */
public record EarlierRevision(
    int number, String reason, @Nullable Instant issuedAt, boolean voided) {}
