package com.radhaz.persistence.audit;

import com.radhaz.persistence.store.Sha256;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One event of the trail, with the hash that chains it to all before it. */
public record AuditEntry(long sequence, Instant at, String actor, Change change, String hash) {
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
