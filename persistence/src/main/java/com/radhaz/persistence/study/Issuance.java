package com.radhaz.persistence.study;

import java.time.Instant;

/** When an exhibit was issued, and the hash of its PDF. */
public record Issuance(Instant at, String sha256) {}
