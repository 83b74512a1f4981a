package com.radhaz.persistence.audit;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
class AuditEvent extends PanacheEntityBase {
  @Id private long id;
  private Instant occurredAt;
  private String actor;

  @Enumerated(EnumType.STRING)
  private Action action;

  private String subject;
  private @Nullable Long studyId;
  private @Nullable Integer revisionNumber;
  private String beforeValue;
  private String afterValue;
  private String reason;
  private String contentHash;
  private String exhibitHash;
  private String hash;

  AuditEvent() {}

  AuditEvent(AuditEntry entry) {
    Change change = entry.change();
    id = entry.sequence();
    occurredAt = entry.at();
    actor = entry.actor();
    action = change.action();
    subject = change.subject();
    studyId = change.studyId();
    revisionNumber = change.revisionNumber();
    beforeValue = change.before();
    afterValue = change.after();
    reason = change.reason();
    contentHash = change.contentHash();
    exhibitHash = change.exhibitHash();
    hash = entry.hash();
  }

  AuditEntry entry() {
    Change change =
        new Change(
            action,
            subject,
            studyId,
            revisionNumber,
            beforeValue,
            afterValue,
            reason,
            contentHash,
            exhibitHash);
    return new AuditEntry(id, occurredAt, actor, change, hash);
  }
}
