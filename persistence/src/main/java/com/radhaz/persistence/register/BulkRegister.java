package com.radhaz.persistence.register;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.Batches;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Sql;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.store.Versioned;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.jpa.HibernateHints;

/**
 * A register that is imported and exported by the thousand. The components of its details are the
 * columns of its table.
 */
@Transactional
public abstract class BulkRegister<T, E extends Versioned & Described<T>>
    extends AuditedRegister<T, E> {
  private static final String UPSERT =
      """
      insert into {table} ({columns}) overriding system value
      select {columns} from jsonb_populate_recordset(cast(null as {table}), cast(?1 as jsonb))
      on conflict (id) do update set {assignments}
      where {table}.version = excluded.version - 1
      """;
  private static final PropertyNamingStrategies.SnakeCaseStrategy SNAKE_CASE =
      new PropertyNamingStrategies.SnakeCaseStrategy();

  protected BulkRegister(Class<E> entity, Supplier<E> blank, Terms terms) {
    super(entity, blank, terms);
  }

  /** The rows whose names contain the text, in the order of the list. */
  protected abstract PanacheQuery<E> matching(String text);

  /** A query for each record's id, then the parts of its name. */
  protected abstract String names();

  @Override
  public Slice<Stored<T>> list(String text, int page) {
    return Slice.of(matching(text), page, row -> row.stored());
  }

  /** Every page of {@link #list}. */
  public List<Stored<T>> all(String text) {
    try (Stream<E> rows = matching(text).withHint(HibernateHints.HINT_FETCH_SIZE, 1000).stream()) {
      return rows.map(BulkRegister::release).toList();
    }
  }

  /** The records that have these keys of {@link Names}. */
  public Map<String, List<Stored<T>>> named(Set<String> keys) {
    EntityManager manager = Panache.getEntityManager();
    return Names.find(
        manager.createQuery(names(), Object[].class),
        keys,
        ids ->
            manager
                .createQuery(
                    "from " + entity.getSimpleName() + " where id in ?1 order by id", entity)
                .setParameter(1, ids)
                .getResultList()
                .stream()
                .map(BulkRegister::release)
                .toList());
  }

  /**
   * Stores the records, each with an event of its own, and gives their ids. The caller has matched
   * them with {@link #named}, in the same {@link Imports#atomically}.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public List<Long> saveAll(
      Actor actor, List<Proposal<T>> proposals, String reason, IntConsumer progress) {
    actor.require(terms.writers());
    Iterator<Long> fresh = newIds(proposals.stream().filter(each -> each.before() == null).count());
    List<Stored<T>> saved = new ArrayList<>();
    for (Proposal<T> each : proposals) {
      Stored<T> before = each.before();
      saved.add(
          before == null
              ? new Stored<>(fresh.next(), 1, each.details())
              : new Stored<>(before.id(), before.version() + 1, each.details()));
    }
    // All the rows before any event, as every writer takes the chain's lock last.
    Batches.of(saved).forEach(this::write);
    int done = 0;
    for (List<Proposal<T>> batch : Batches.of(proposals)) {
      List<Change> events = new ArrayList<>();
      for (Proposal<T> each : batch) {
        events.add(event(each.before(), saved.get(done++), reason));
      }
      trail.appendAll(actor.username(), events);
      progress.accept(done);
    }
    return saved.stream().map(Stored::id).toList();
  }

  private void write(List<Stored<T>> records) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Stored<T> record : records) {
      Map<String, Object> row =
          new LinkedHashMap<>(Map.of("id", record.id(), "version", record.version()));
      Json.tree(requireNonNull(record.details()))
          .properties()
          .forEach(field -> row.put(SNAKE_CASE.translate(field.getKey()), field.getValue()));
      rows.add(row);
    }
    Set<String> columns = rows.get(0).keySet();
    String assignments =
        columns.stream()
            .filter(name -> !name.equals("id"))
            .map(name -> name + " = excluded." + name)
            .collect(Collectors.joining(", "));
    String sql =
        UPSERT
            .replace("{table}", table())
            .replace("{columns}", String.join(", ", columns))
            .replace("{assignments}", assignments);
    int written =
        Panache.getEntityManager()
            .createNativeQuery(sql)
            .setParameter(1, Json.write(rows))
            .executeUpdate();
    if (written != records.size()) {
      throw new RefusedException(
          RefusedException.Ground.CONFLICT,
          "Someone changed one of these records during the import, so nothing was imported. Try"
              + " again.");
    }
  }

  private Iterator<Long> newIds(long count) {
    return new Sql(
            "select nextval(pg_get_serial_sequence(?, 'id')) from generate_series(1, ?)",
            table(),
            count)
        .list(row -> row.getLong(1))
        .iterator();
  }

  private String table() {
    return SNAKE_CASE.translate(entity.getSimpleName());
  }

  /** Hibernate would otherwise keep each row, and compare it again before every query. */
  private static <T> Stored<T> release(Described<T> row) {
    Panache.getEntityManager().detach(row);
    return row.stored();
  }
}
