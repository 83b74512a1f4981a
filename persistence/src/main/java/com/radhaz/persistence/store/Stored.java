package com.radhaz.persistence.store;

/** A record's details with its id and version. */
public record Stored<T>(long id, long version, T details) {}
