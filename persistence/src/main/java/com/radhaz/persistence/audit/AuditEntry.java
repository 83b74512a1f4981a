package com.radhaz.persistence.audit;

import static java.util.Objects.requireNonNull;

import com.radhaz.persistence.store.Sha256;
import com.radhaz.persistence.store.Sql;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One event of the trail, with the hash that chains it to all before it. */
public record AuditEntry(long sequence, Instant at, String actor, Change change, String hash) {
  static AuditEntry read(ResultSet row) throws SQLException {
    Change change =
        new Change(
            Action.valueOf(row.getString("action")),
            row.getString("subject"),
            row.getObject("study_id", Long.class),
            row.getObject("revision_number", Integer.class),
            row.getString("before_value"),
            row.getString("after_value"),
            row.getString("reason"),
            row.getString("content_hash"),
            row.getString("exhibit_hash"));
    return new AuditEntry(
        row.getLong("id"),
        requireNonNull(Sql.instant(row, "occurred_at")),
        row.getString("actor"),
        change,
        row.getString("hash"));
  }

  /**
   * The hash of an event. Each field goes in with its length, so that none can run into the next.
   */
  static String chain(String previousHash, long sequence, Instant at, String actor, Change change) {
    return Sha256.of(
        Stream.of(
                previousHash,
                Long.toString(sequence),
                Long.toString(ChronoUnit.MILLIS.between(Instant.EPOCH, at)),
                actor,
                change.action().name(),
                change.subject(),
                Objects.toString(change.studyId(), ""),
                Objects.toString(change.revisionNumber(), ""),
                change.before(),
                change.after(),
                change.reason(),
                change.contentHash(),
                change.exhibitHash())
            .map(field -> field.getBytes(StandardCharsets.UTF_8).length + ":" + field)
            .collect(Collectors.joining()));
  }
}
