package com.radhaz.persistence.audit;

import com.radhaz.persistence.store.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recomputes the chain from its first event. */
final class ChainCheck {
  private final @Nullable Checkpoint checkpoint;
  private long sequence;
  private String previous = "";
  private @Nullable String broken;

  private ChainCheck(@Nullable Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
  }

  static Optional<String> firstBreak(@Nullable Checkpoint checkpoint) {
    ChainCheck check = new ChainCheck(checkpoint);
    new Sql("select * from audit_event order by id").scan(check::holds);
    if (check.broken == null && checkpoint != null && check.sequence < checkpoint.sequence()) {
      return Optional.of(
          "The trail was cut short: it ends at event %d, and the checkpoint is at event %d."
              .formatted(check.sequence, checkpoint.sequence()));
    }
    return Optional.ofNullable(check.broken);
  }

  private boolean holds(ResultSet row) throws SQLException {
    sequence++;
    if (!chained(row)) {
      broken = "Event " + sequence + " was altered or removed.";
    } else if (checkpoint != null
        && checkpoint.sequence() == sequence
        && !checkpoint.hash().equals(previous)) {
      broken =
          "The trail was rewritten at or before event "
              + sequence
              + ": it differs from the checkpoint.";
    }
    return broken == null;
  }

  private boolean chained(ResultSet row) throws SQLException {
    try {
      AuditEntry entry = AuditEntry.read(row);
      previous = AuditEntry.chain(previous, sequence, entry.at(), entry.actor(), entry.change());
      return entry.sequence() == sequence && entry.hash().equals(previous);
    } catch (IllegalArgumentException | ArithmeticException noSuchActionOrTime) {
      return false;
    }
  }
}
