package com.radhaz.persistence.register;

import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Register;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.store.Versioned;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What every register does alike: check the permission, count the version and write the event. */
@Transactional
public abstract class AuditedRegister<T, E extends Versioned & Described<T>>
    implements Register<T> {
  /** What a register calls a record, who may write one, and the events for that. */
  public record Terms(String noun, Permission writers, Action created, Action updated) {}

  @Inject AuditTrail trail;

  final Class<E> entity;
  final Terms terms;
  private final Supplier<E> blank;

  protected AuditedRegister(Class<E> entity, Supplier<E> blank, Terms terms) {
    this.entity = entity;
    this.blank = blank;
    this.terms = terms;
  }

  /** The record's name in the audit trail. */
  protected abstract String subject(T details);

  /**
   * Applies the register's own rules to a new or changed record, and gives what is to be stored.
   */
  protected T admit(@Nullable Stored<T> before, T details) {
    return details;
  }

  @Override
  public Stored<T> create(Actor actor, T details) {
    actor.require(terms.writers());
    E row = blank.get();
    row.describe(admit(null, details));
    row.persist();
    return logged(actor, null, row.stored());
  }

  @Override
  public Stored<T> update(Actor actor, long id, long version, T details) {
    return change(actor, id, version, before -> admit(before, details));
  }

  @Override
  public Stored<T> get(long id) {
    return find(id, LockModeType.NONE).stored();
  }

  protected Stored<T> change(Actor actor, long id, long version, Function<Stored<T>, T> edit) {
    actor.require(terms.writers());
    E row = find(id, LockModeType.PESSIMISTIC_WRITE);
    Stored<T> before = row.stored();
    T details = edit.apply(before);
    row.advance(version);
    row.describe(details);
    return logged(actor, before, row.stored());
  }

  Change event(@Nullable Stored<T> before, Stored<T> after, String reason) {
    return new Change(
        before == null ? terms.created() : terms.updated(),
        subject(after.details()),
        null,
        null,
        Change.json(before),
        Change.json(after),
        reason,
        "",
        "");
  }

  private Stored<T> logged(Actor actor, @Nullable Stored<T> before, Stored<T> after) {
    trail.append(actor.username(), event(before, after, ""));
    return after;
  }

  private E find(long id, LockModeType lock) {
    return Optional.ofNullable(Panache.getEntityManager().find(entity, id, lock))
        .orElseThrow(() -> RefusedException.notFound(terms.noun() + " " + id));
  }
}
