package com.radhaz.persistence.audit;

import org.jspecify.annotations.Nullable;

/**
 * The result of checking the trail.
 *
 * @param firstBreak what is wrong, if the trail is not intact
 */
public record Verification(boolean intact, long events, @Nullable String firstBreak) {}
