package com.radhaz.persistence.store;

import io.quarkus.hibernate.orm.panache.Panache;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Plain SQL in the current transaction, for what PostgreSQL does better than the ORM. */
public final class Sql {
  private static final int FETCH_SIZE = 1000;

  /** Makes a value of the current row. */
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private final StringBuilder text = new StringBuilder();
  private final List<@Nullable Object> values = new ArrayList<>();

  public Sql(String sql, @Nullable Object... parameters) {
    add(sql, parameters);
  }

  public Sql add(String sql, @Nullable Object... parameters) {
    text.append(sql).append('\n');
    values.addAll(Arrays.asList(parameters));
    return this;
  }

  /** Adds a condition on a value, if there is one. */
  public Sql and(String condition, @Nullable Object value) {
    return value == null || value.equals("") ? this : add("and " + condition, value);
  }

  public <T> List<T> list(Row<T> mapper) {
    List<T> rows = new ArrayList<>();
    scan(row -> rows.add(mapper.read(row)));
    return rows;
  }

  public <T> Optional<T> first(Row<T> mapper) {
    return list(mapper).stream().findFirst();
  }

  public <T> Slice<T> page(int page, Row<T> mapper) {
    return Slice.fetch(page, (first, count) -> add("limit ? offset ?", count, first).list(mapper));
  }

  /** Runs a statement whose answer is not needed. */
  public void run() {
    scan(row -> false);
  }

  /** Visits the rows, in constant memory, for as long as the visitor answers true. */
  public void scan(Row<Boolean> visitor) {
    Session session = Panache.getEntityManager().unwrap(Session.class);
    session.flush();
    session.doWork(
        connection -> {
          try (PreparedStatement statement = connection.prepareStatement(text.toString())) {
            statement.setFetchSize(FETCH_SIZE);
            for (int i = 0; i < values.size(); i++) {
              statement.setObject(i + 1, forDriver(values.get(i)));
            }
            if (statement.execute()) {
              try (ResultSet rows = statement.getResultSet()) {
                boolean more = true;
                while (more && rows.next()) {
                  more = visitor.read(rows);
                }
              }
            }
          }
        });
  }

  public static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
    OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
    return time == null ? null : time.toInstant();
  }

  private static @Nullable Object forDriver(@Nullable Object value) {
    if (value instanceof Instant instant) {
      return instant.atOffset(ZoneOffset.UTC);
    }
    if (value instanceof Collection<?> constants) {
      return constants.stream().map(each -> ((Enum<?>) each).name()).toArray(String[]::new);
    }
    return value instanceof Enum<?> constant ? constant.name() : value;
  }
}
