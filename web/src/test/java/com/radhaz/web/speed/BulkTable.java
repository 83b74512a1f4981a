package com.radhaz.web.speed;

import com.radhaz.web.harness.ExternalDatabase;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Streams rows into a table with COPY, past its triggers and foreign keys. */
final class BulkTable implements AutoCloseable {
  private final Connection connection;
  private final Writer out;

  BulkTable(ExternalDatabase database, String tableAndColumns) throws SQLException {
    connection = database.connect();
    try (Statement statement = connection.createStatement()) {
      statement.execute("set session_replication_role = replica");
    }
    out =
        new BufferedWriter(
            new OutputStreamWriter(
                new PGCopyOutputStream(
                    connection.unwrap(PGConnection.class),
                    "copy " + tableAndColumns + " from stdin"),
                StandardCharsets.UTF_8));
  }

  void add(Object... values) throws IOException {
    for (int i = 0; i < values.length; i++) {
      out.write(text(values[i]));
      out.write(i + 1 < values.length ? '\t' : '\n');
    }
  }

  @Override
  public void close() throws IOException, SQLException {
    try (connection) {
      out.close();
    }
  }

  private static String text(Object value) {
    if (value instanceof byte[] bytes) {
      return "\\\\x" + HexFormat.of().formatHex(bytes);
    }
    return value == null ? "\\N" : value.toString().replace("\\", "\\\\").replace("\n", "\\n");
  }
}
