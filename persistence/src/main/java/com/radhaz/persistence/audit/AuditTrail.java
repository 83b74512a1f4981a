package com.radhaz.persistence.audit;

import com.radhaz.persistence.store.AdvisoryLock;
import com.radhaz.persistence.store.Batches;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Sql;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.runtime.TransactionConfiguration;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The hash chain of every change. */
@ApplicationScoped
@Transactional
public class AuditTrail {

  private static final int BATCH = 1000;
  static final int LONGEST_VERIFICATION_S = 3600;

  private record Deferred(String actor, List<Change> changes) {}

  @Inject TransactionSynchronizationRegistry transaction;

  /** Appends an event in the transaction of the change, so that both are stored or neither. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void append(String actor, Change change) {
    if (transaction.getResource(Deferred.class) instanceof Deferred deferred
        && deferred.actor().equals(actor)) {
      deferred.changes().add(change);
    } else {
      appendAll(actor, List.of(change));
    }
  }

  /**
   * Does one actor's long work, and only then appends its events, so that other writers need not
   * wait for it.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public <T> T appendAfter(String actor, Supplier<T> work) {
    Deferred deferred = new Deferred(actor, new ArrayList<>());
    transaction.putResource(Deferred.class, deferred);
    T result;
    try {
      result = work.get();
    } finally {
      transaction.putResource(Deferred.class, null);
    }
    Batches.of(deferred.changes()).forEach(batch -> appendAll(actor, batch));
    return result;
  }

  /** As {@link #append}, with one lock and one batch of inserts for all the events. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void appendAll(String actor, List<Change> changes) {
    // Rows first, the chain's lock last: every writer then takes its locks in the same order.
    Panache.getEntityManager().flush();
    AdvisoryLock.AUDIT_CHAIN.take();
    Optional<AuditEntry> last =
        AuditEvent.<AuditEvent>find("order by id desc")
            .<AuditEvent>firstResultOptional()
            .map(AuditEvent::entry);
    long sequence = last.map(AuditEntry::sequence).orElse(0L);
    String hash = last.map(AuditEntry::hash).orElse("");
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    List<AuditEvent> events = new ArrayList<>();
    for (Change change : changes) {
      hash = AuditEntry.chain(hash, ++sequence, now, actor, change);
      events.add(new AuditEvent(new AuditEntry(sequence, now, actor, change, hash)));
    }
    Panache.getSession().setJdbcBatchSize(changes.size());
    events.forEach(Panache.getSession()::persist);
    Panache.getSession().flush();
    Panache.getSession().setJdbcBatchSize(null);
    events.forEach(Panache.getSession()::detach);
  }

  /** One study's events, or with null the whole firm's. */
  public Slice<AuditEntry> list(@Nullable Long studyId, boolean newestFirst, int page) {
    return find(AuditFilter.ofStudy(studyId), newestFirst, page);
  }

  public Slice<AuditEntry> find(AuditFilter filter, boolean newestFirst, int page) {
    // In order of number, the way to a distant day would lead past every event since.
    String order =
        filter.from() == null && filter.before() == null
            ? "order by id%s"
            : "order by occurred_at%1$s, id%1$s";
    return filter
        .select()
        .add(order.formatted(newestFirst ? " desc" : ""))
        .page(page, AuditEntry::read);
  }

  public AuditEntry get(long sequence) {
    return new Sql("select * from audit_event where id = ?", sequence)
        .first(AuditEntry::read)
        .orElseThrow(() -> RefusedException.notFound("event " + sequence));
  }

  /** The next batch of an export, which holds no transaction open while its reader is slow. */
  public List<AuditEntry> after(AuditFilter filter, long sequence) {
    return filter
        .select()
        .add("and id > ? order by id limit ?", sequence, BATCH)
        .list(AuditEntry::read);
  }

  /** The end of the chain now. */
  public Checkpoint checkpoint() {
    return new Sql("select id, hash from audit_event order by id desc limit 1")
        .first(row -> new Checkpoint(row.getLong(1), row.getString(2)))
        .orElse(new Checkpoint(0, ""));
  }

  @TransactionConfiguration(timeout = LONGEST_VERIFICATION_S)
  public Verification verify() {
    return check(null);
  }

  @TransactionConfiguration(timeout = LONGEST_VERIFICATION_S)
  public Verification verify(Checkpoint checkpoint) {
    return check(checkpoint);
  }

  private static Verification check(@Nullable Checkpoint checkpoint) {
    long events = AuditEvent.count();
    try (RecordCheck records = new RecordCheck()) {
      Optional<String> broken = ChainCheck.firstBreak(checkpoint).or(records::firstBreak);
      return new Verification(broken.isEmpty(), events, broken.orElse(null));
    }
  }
}
