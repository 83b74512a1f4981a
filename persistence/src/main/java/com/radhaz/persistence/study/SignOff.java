package com.radhaz.persistence.study;

import java.time.Instant;

/**
 * A signature, with the signer's name and title as they were then.
 *
 * @param ownWork a review or approval by an author, which the firm's settings allowed
 */
public record SignOff(
    SignatureKind kind,
    long staffId,
    String name,
    String title,
    String license,
    boolean ownWork,
    Instant at) {}
