package com.radhaz.web.importing;

import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Sha256;
import java.util.List;
import java.util.function.ToIntFunction;

/** What an import did, or would do. */
public record ImportReport(
    int created,
    int updated,
    int unchanged,
    int refused,
    List<String> ignoredColumns,
    List<Line> items) {
  static ImportReport of(List<Line> lines, List<String> ignoredColumns) {
    ToIntFunction<Line.Outcome> count =
        outcome -> (int) lines.stream().filter(line -> line.outcome() == outcome).count();
    return new ImportReport(
        count.applyAsInt(Line.Outcome.CREATED),
        count.applyAsInt(Line.Outcome.UPDATED),
        count.applyAsInt(Line.Outcome.UNCHANGED),
        count.applyAsInt(Line.Outcome.REFUSED),
        ignoredColumns,
        lines);
  }

  /** Differs if a second look at the file would do anything else. */
  public String fingerprint() {
    return Sha256.of(Json.write(this));
  }
}
