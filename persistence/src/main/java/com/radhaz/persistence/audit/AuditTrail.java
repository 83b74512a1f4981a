package com.radhaz.persistence.audit;

import com.radhaz.persistence.store.AdvisoryLock;
import com.radhaz.persistence.store.Slice;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The hash chain of every change. */
@ApplicationScoped
@Transactional
public class AuditTrail {

  private static final int BATCH = 1000;
  private static final String FIRST_ALTERED_FILE =
      """
      select min(e.id) from audit_event e
      where (e.content_hash <> '' and not exists (
               select 1 from submission s join revision r on r.id = s.revision_id
               where r.study_id = e.study_id and r.number = e.revision_number and s.sha256 = e.content_hash
                 and encode(sha256(convert_to(s.content, 'UTF8')), 'hex') = e.content_hash))
         or (e.exhibit_hash <> '' and not exists (
               select 1 from exhibit x join revision r on r.id = x.revision_id
               where r.study_id = e.study_id and r.number = e.revision_number and x.sha256 = e.exhibit_hash
                 and encode(sha256(x.pdf), 'hex') = e.exhibit_hash
                 and (e.action <> 'ISSUED' or strpos(e.after_value, encode(sha256(x.docx), 'hex')) > 0)))
      """;

  /** Appends an event in the transaction of the change, so that both are stored or neither. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void append(String actor, Change change) {

    // Rows first, the chain's lock last: every writer then takes its locks in the same order.
    Panache.getEntityManager().flush();
    AdvisoryLock.AUDIT_CHAIN.take();
    Optional<AuditEntry> last =
        AuditEvent.<AuditEvent>find("order by id desc")
            .<AuditEvent>firstResultOptional()
            .map(AuditEvent::entry);
    long sequence = last.map(AuditEntry::sequence).orElse(0L) + 1;
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    String hash =
        AuditEntry.chain(last.map(AuditEntry::hash).orElse(""), sequence, now, actor, change);
    new AuditEvent(new AuditEntry(sequence, now, actor, change, hash)).persistAndFlush();
  }

  /** One study's events, or with null the whole firm's. */
  public Slice<AuditEntry> list(@Nullable Long studyId, boolean newestFirst, int page) {
    String order = newestFirst ? "order by id desc" : "order by id";
    PanacheQuery<AuditEvent> query =
        studyId == null
            ? AuditEvent.find(order)
            : AuditEvent.find("studyId = ?1 " + order, studyId);
    return Slice.of(query, page, AuditEvent::entry);
  }

  /** Recomputes the chain, then the hash of each submission and file that it names. */
  public Verification verify() {
    long events = AuditEvent.count();
    String previous = "";
    long sequence = 0;
    for (List<AuditEvent> batch = after(0); !batch.isEmpty(); batch = after(sequence)) {
      for (AuditEvent event : batch) {
        AuditEntry entry = event.entry();
        previous =
            AuditEntry.chain(previous, ++sequence, entry.at(), entry.actor(), entry.change());
        if (sequence != entry.sequence() || !previous.equals(entry.hash())) {
          return new Verification(false, events, "Event " + sequence + " was altered or removed.");
        }
      }
      Panache.getEntityManager().clear();
    }
    Object altered =
        Panache.getEntityManager().createNativeQuery(FIRST_ALTERED_FILE).getSingleResult();
    return altered == null
        ? new Verification(true, events, null)
        : new Verification(
            false,
            events,
            "The content or a file of event " + altered + " was altered or removed.");
  }

  private static List<AuditEvent> after(long sequence) {
    return AuditEvent.<AuditEvent>find("id > ?1 order by id", sequence).range(0, BATCH - 1).list();
  }
}
