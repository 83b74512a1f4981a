package com.radhaz.persistence.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.persistence.store.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;

/**
 * Loads a backup into an empty database, at the schema that the backup had. The next start migrates
 * it like any older database. The role need only own the database.
 */
public final class Restore {
  private static final String FOREIGN_KEYS =
      """
      select format('alter table %%s %s', conrelid::regclass, conname, pg_get_constraintdef(c.oid))
      from pg_constraint c join pg_namespace n on n.oid = connamespace
      where contype = 'f' and nspname = current_schema()
      """;

  private static final String PLAIN_INDEXES =
      """
      select %s from pg_index i
      join pg_class c on c.oid = indexrelid join pg_namespace n on n.oid = c.relnamespace
      where not indisunique and not indisexclusion and nspname = current_schema()
      """;

  private final Path file;
  private final Manifest manifest;

  private Restore(Path file, Manifest manifest) {
    this.file = file;
    this.manifest = manifest;
  }

  /** Checks the whole file, before any database is touched. */
  public static Restore from(Path file) throws IOException, BackupException {
    if (!Files.isRegularFile(file)) {
      throw new BackupException("there is no file " + file + ".");
    }
    if (!Backup.startsLikeOne(file)) {
      throw new BackupException(file + " is not a Radhaz backup, or is damaged.");
    }
    if (!Seal.intact(file)) {
      throw new BackupException(
          file + " is damaged or cut short: its checksum does not match. Use another copy.");
    }
    try (ZipFile zip = new ZipFile(file.toFile());
        InputStream in = open(zip, Manifest.ENTRY)) {
      String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      // A newer release may have written fields that Manifest lacks.
      JsonNode fields = Json.read(json, JsonNode.class);
      Schema.requireNotNewer(file.toString(), fields.path("schema").asInt());
      if (fields.path("format").asInt() != Manifest.FORMAT) {
        throw new BackupException(
            file + " is in the format of a newer release of Radhaz. Use that release.");
      }
      return new Restore(file, Json.read(json, Manifest.class));
    }
  }

  public Instant takenAt() {
    return manifest.takenAt();
  }

  /**
   * Loads the rows in one transaction, so that a failed restore can simply be run again.
   *
   * @return the tables that were left out because no migration makes them
   */
  public List<String> into(DataSource database) throws SQLException, IOException, BackupException {
    try (Connection connection = database.getConnection()) {
      Schema schema = new Schema(connection);
      requireUnused(schema);
      Flyway flyway =
          Flyway.configure()
              .dataSource(database)
              .target(Integer.toString(manifest.schema()))
              .cleanDisabled(false)
              .load();
      if (schema.version() > manifest.schema()) {
        flyway.clean();
      }
      flyway.migrate();

      List<String> present = schema.tables().stream().map(Manifest.Table::name).toList();
      List<Manifest.Table> tables =
          manifest.tables().stream().filter(table -> present.contains(table.name())).toList();
      connection.setAutoCommit(false);
      schema.execute("set local statement_timeout = 0");
      schema.execute("lock table " + Schema.names(tables));
      requireUnused(schema);
      load(connection, schema, tables);
      connection.commit();
      return manifest.tables().stream()
          .map(Manifest.Table::name)
          .filter(name -> !present.contains(name))
          .toList();
    }
  }

  /** A database that Radhaz has started on, but where nobody has an account, counts as empty. */
  private void requireUnused(Schema schema) throws SQLException, BackupException {
    boolean foreign = schema.version() == 0;
    List<String> replaced = manifest.tables().stream().map(Manifest.Table::name).toList();
    for (Manifest.Table table : schema.tables()) {
      String name = table.name();
      boolean telling =
          name.equals("staff") || name.equals("audit_event") || !replaced.contains(name);
      if (foreign || (telling && schema.hasRows(name))) {
        throw new BackupException(
            "the database is not empty, so nothing was restored. Set RADHAZ_DATA to a new"
                + " directory, or RADHAZ_DB_URL to a new database.");
      }
    }
  }

  private void load(Connection connection, Schema schema, List<Manifest.Table> tables)
      throws SQLException, IOException {
    // Tables refer to each other in circles, and triggers would refuse rows or derive them twice.
    List<String> drops = schema.column(FOREIGN_KEYS.formatted("drop constraint %I"));
    List<String> adds = schema.column(FOREIGN_KEYS.formatted("add constraint %I %s"));
    // An index is built faster at once than row by row.
    drops.addAll(schema.column(PLAIN_INDEXES.formatted("'drop index ' || indexrelid::regclass")));
    adds.addAll(schema.column(PLAIN_INDEXES.formatted("pg_get_indexdef(indexrelid)")));
    for (String drop : drops) {
      schema.execute(drop);
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (Manifest.Table table : tables) {
        String name = Schema.quote(table.name());
        schema.execute("alter table " + name + " disable trigger user; truncate " + name);
        try (InputStream rows = open(zip, table.entry())) {
          connection
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyIn(
                  "copy %s from stdin (freeze, format %s)"
                      .formatted(table.withColumns(), table.copyFormat()),
                  rows);
        }
        schema.execute("alter table " + name + " enable trigger user");
      }
    }
    for (String add : adds) {
      schema.execute(add);
    }
    schema.execute("analyze " + Schema.names(tables));
    try (PreparedStatement set = connection.prepareStatement("select setval(to_regclass(?), ?)")) {
      for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
        set.setString(1, Schema.quote(sequence.getKey()));
        set.setLong(2, sequence.getValue());
        set.execute();
      }
    }
  }

  private static InputStream open(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("the backup lacks " + name);
    }
    return zip.getInputStream(entry);
  }
}
