package com.radhaz.persistence.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a database holds, as its catalog says, so that backups follow every migration. */
public final class Schema {
  private static final String HISTORY = "flyway_schema_history";
  private static final Pattern MIGRATION = Pattern.compile("db/migration/V(\\d+)__.*\\.sql");
  private static final String TABLES =
      """
      select c.relname,
             array_agg(a.attname::text order by a.attnum),
             bool_or(a.atttypid = 'bytea'::regtype)
      from pg_class c
      join pg_namespace n on n.oid = c.relnamespace
      join pg_attribute a on a.attrelid = c.oid
      where n.nspname = current_schema() and c.relkind = 'r' and c.relname <> '%s'
        and a.attnum > 0 and not a.attisdropped and a.attgenerated = ''
        and not exists (select 1 from pg_depend d
          where d.classid = 'pg_class'::regclass and d.objid = c.oid and d.deptype = 'e')
      group by c.relname order by c.relname
      """
          .formatted(HISTORY);

  private final Connection connection;

  public Schema(Connection connection) {
    this.connection = connection;
  }

  /** The last migration that this release has. */
  public static int latest() throws IOException {
    URL first = requireNonNull(Schema.class.getResource("/db/migration/V1__records.sql"));
    JarURLConnection archive = (JarURLConnection) first.openConnection();
    archive.setUseCaches(false);
    try (JarFile jar = archive.getJarFile()) {
      return jar.stream()
          .map(entry -> MIGRATION.matcher(entry.getName()))
          .filter(Matcher::matches)
          .mapToInt(match -> Integer.parseInt(match.group(1)))
          .max()
          .orElseThrow();
    }
  }

  /** The last migration that the database has had; 0 if Radhaz has never used it. */
  public int version() throws SQLException {
    return holds("to_regclass('" + HISTORY + "') is null")
        ? 0
        : Integer.parseInt(
            column(
                    "select coalesce(max(split_part(version, '.', 1)::bigint), 0)::int from "
                        + HISTORY
                        + " where success")
                .get(0));
  }

  public void requireNotNewer() throws SQLException, IOException, BackupException {
    requireNotNewer("the database", version());
  }

  static void requireNotNewer(String what, int version) throws IOException, BackupException {
    if (version > latest()) {
      throw new BackupException(
          "%s is from a newer release of Radhaz (schema %d; this release has %d). Use that release or a later one."
              .formatted(what, version, latest()));
    }
  }

  List<Manifest.Table> tables() throws SQLException {
    List<Manifest.Table> tables = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(TABLES)) {
      while (rows.next()) {
        List<String> columns = List.of((String[]) rows.getArray(2).getArray());
        tables.add(new Manifest.Table(rows.getString(1), columns, rows.getBoolean(3)));
      }
    }
    return tables;
  }

  Map<String, Long> sequences() throws SQLException {
    Map<String, Long> values = new TreeMap<>();
    try (Statement statement = connection.createStatement();
        ResultSet rows =
            statement.executeQuery(
                "select sequencename, last_value from pg_sequences"
                    + " where schemaname = current_schema() and last_value is not null")) {
      while (rows.next()) {
        values.put(rows.getString(1), rows.getLong(2));
      }
    }
    return values;
  }

  boolean hasRows(String table) throws SQLException {
    return holds("exists (select 1 from " + quote(table) + ")");
  }

  List<String> column(String query) throws SQLException {
    List<String> values = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        values.add(rows.getString(1));
      }
    }
    return values;
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  static String names(List<Manifest.Table> tables) {
    return tables.stream().map(table -> quote(table.name())).collect(Collectors.joining(", "));
  }

  static String quote(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private boolean holds(String condition) throws SQLException {
    return !column("select 1 where " + condition).isEmpty();
  }
}
