package com.radhaz.persistence.backup;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a backup holds.
 *
 * @param schema the last migration that the database had
 * @param sequences the last value that each sequence gave out
 */
public record Manifest(
    int format, int schema, Instant takenAt, List<Table> tables, Map<String, Long> sequences) {
  static final int FORMAT = 1;
  static final String ENTRY = "radhaz-backup.json";

  /**
   * A table with the columns that are not generated.
   *
   * @param binary it holds files, which COPY's text format would double in size
   */
  public record Table(String name, List<String> columns, boolean binary) {
    String entry() {
      return "tables/" + name + "." + copyFormat();
    }

    String copyFormat() {
      return binary ? "binary" : "text";
    }

    String withColumns() {
      return Schema.quote(name)
          + columns.stream().map(Schema::quote).collect(Collectors.joining(", ", " (", ")"));
    }
  }
}
