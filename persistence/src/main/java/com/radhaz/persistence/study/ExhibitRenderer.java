package com.radhaz.persistence.study;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Makes the PDF of a revision. */
public interface ExhibitRenderer {
  /** With no time of issue, the PDF is marked as a draft. */
  byte[] pdf(Snapshot snapshot, @Nullable Instant issuedAt);
}
