package com.radhaz.persistence.audit;

import com.radhaz.persistence.store.Sql;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Which events to show. What is null or empty lets all through. */
public record AuditFilter(
    @Nullable Long studyId,
    String actor,
    @Nullable Action action,
    @Nullable Instant from,
    @Nullable Instant before) {
  public static AuditFilter ofStudy(@Nullable Long studyId) {
    return new AuditFilter(studyId, "", null, null, null);
  }

  Sql select() {
    return new Sql("select * from audit_event where true")
        .and("study_id = ?", studyId)
        .and("actor = ?", actor.toLowerCase(Locale.ROOT))
        .and("action = ?", action)
        .and("occurred_at >= ?", from)
        .and("occurred_at < ?", before);
  }
}
