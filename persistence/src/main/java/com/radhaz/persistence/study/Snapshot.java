package com.radhaz.persistence.study;

import java.util.List;

/**
 * A revision's content with the signatures on it.
 *
 * @param contentHash empty until the content is frozen
 * @param logo the PNG that the content names, in Base64; empty if it names none
 */
public record Snapshot(
    StudyContent content, String contentHash, List<SignOff> signatures, String logo) {}
