package com.radhaz.persistence.register;

import com.radhaz.persistence.store.Stored;
import org.jspecify.annotations.Nullable;

/** A record as an import would have it, beside the stored one that it replaces, if any. */
public record Proposal<T>(@Nullable Stored<T> before, T details) {}
