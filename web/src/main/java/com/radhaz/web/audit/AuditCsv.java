package com.radhaz.web.audit;

import com.radhaz.persistence.audit.AuditEntry;
import com.radhaz.persistence.audit.AuditFilter;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.web.sheet.CsvOutput;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The trail as CSV, oldest first, in constant memory. */
@ApplicationScoped
class AuditCsv {
  @Inject AuditTrail trail;

  void write(AuditFilter filter, OutputStream out) throws IOException {
    CsvOutput csv = new CsvOutput(out);
    csv.row(
        List.of(
            "Event",
            "Time (UTC)",
            "Actor",
            "Action",
            "Sentence",
            "Changes",
            "Reason",
            "Before",
            "After",
            "Content SHA-256",
            "PDF SHA-256",
            "Chain SHA-256"));
    long last = 0;
    for (List<AuditEntry> batch = trail.after(filter, 0);
        !batch.isEmpty();
        batch = trail.after(filter, last)) {
      for (AuditEntry entry : batch) {
        Change change = entry.change();
        last = entry.sequence();
        csv.row(
            List.of(
                last,
                entry.at(),
                entry.actor(),
                change.action().code(),
                EventText.sentence(entry),
                String.join("\n", EventText.changes(change)),
                change.reason(),
                change.before(),
                change.after(),
                change.contentHash(),
                change.exhibitHash(),
                entry.hash()));
      }
    }
    csv.flush();
  }
}
