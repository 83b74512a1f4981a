package com.radhaz.persistence.staff;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A script's token, without its secret.
 *
 * @param lastUsedAt right to within an hour
 */
public record ApiToken(
    long id, String name, Instant createdAt, Instant expiresAt, @Nullable Instant lastUsedAt) {}
