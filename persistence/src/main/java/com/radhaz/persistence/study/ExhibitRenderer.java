package com.radhaz.persistence.study;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Makes the files of an exhibit. With no time of issue, they are marked as drafts. */
public interface ExhibitRenderer {
  byte[] render(ExhibitFormat format, Snapshot snapshot, @Nullable Instant issuedAt);

  boolean canPrint(int codePoint);
}
