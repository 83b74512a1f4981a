package com.radhaz.persistence.lookup;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The time in which a revision was its study's current one.
 *
 * @param until when it was superseded or voided; null while it is current
 */
public record Tenure(int revision, Instant from, @Nullable Instant until) {
  boolean heldJustBefore(Instant moment) {
    return from.isBefore(moment) && (until == null || !until.isBefore(moment));
  }
}
