package com.radhaz.web.audit;

import com.radhaz.persistence.audit.AuditEntry;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.audit.Verification;
import com.radhaz.persistence.firm.FirmDetails;
import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.web.access.Visit;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import com.radhaz.web.reply.Pages;
import com.radhaz.web.study.RevisionPages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The audit trail, and its verification. */
@Path("/")
public class AuditPages {
  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance audit(
        Block events, Slice<AuditEntry> slice, @Nullable Verification verification);
  }

  @Inject Visit visit;
  @Inject AuditTrail trail;
  @Inject FirmSettings firm;

  public static Block table(List<AuditEntry> entries, FirmDetails firm) {
    return new Block.Grid(
        List.of("When", "What", "Why"),
        entries.stream()
            .map(
                entry ->
                    List.of(
                        Cell.figure(firm.time(entry.at())),
                        sentence(entry),
                        Cell.of(entry.change().reason())))
            .toList());
  }

  @GET
  @Path("audit")
  public Response show() {
    Slice<AuditEntry> slice = trail.list(visit.queryId("studyId"), true, visit.page());
    return Pages.html(
        200,
        Templates.audit(
            table(slice.items(), firm.get().details()),
            slice,
            visit.query("verify").isEmpty() ? null : trail.verify()));
  }

  private static Cell sentence(AuditEntry entry) {
    Change change = entry.change();
    String text = entry.actor() + " " + change.action().label() + " " + change.subject();
    Long study = change.studyId();
    Integer number = change.revisionNumber();
    return study == null || number == null
        ? Cell.of(text)
        : Cell.link(text, RevisionPages.address(new RevisionRef(study, number)));
  }
}
