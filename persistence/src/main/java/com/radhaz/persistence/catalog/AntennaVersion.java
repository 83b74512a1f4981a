package com.radhaz.persistence.catalog;

import java.time.Instant;

/** A catalog entry as one change left it. */
public record AntennaVersion(
    long version, Instant at, String actor, String reason, AntennaDetails details) {}
