package com.radhaz.web.lookup;

import com.radhaz.core.input.TextField;
import com.radhaz.persistence.archive.Archive;
import com.radhaz.persistence.firm.FirmDetails;
import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.lookup.Filings;
import com.radhaz.persistence.lookup.Lookups;
import com.radhaz.persistence.lookup.Tenure;
import com.radhaz.persistence.store.DateField;
import com.radhaz.persistence.store.FileStore;
import com.radhaz.persistence.store.Sha256;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.persistence.study.SignOff;
import com.radhaz.persistence.study.State;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.web.access.Upload;
import com.radhaz.web.access.Visit;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import com.radhaz.web.document.Facts;
import com.radhaz.web.document.Report;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.FormPage;
import com.radhaz.web.reply.Pages;
import com.radhaz.web.study.RevisionPages;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Is this PDF one of ours, and which revision was current on a day. */
@Path("/")
public class LookupPages {
  static final DateField DAY = new DateField("on", "Day");

  @Inject Visit visit;
  @Inject PdfMatcher matcher;
  @Inject Lookups lookups;
  @Inject Revisions revisions;
  @Inject Filings filings;
  @Inject FirmSettings firm;

  @GET
  @Path("lookup")
  public Response show() {
    String hash = visit.query(PdfMatcher.HASH);
    return hash.isEmpty() ? ask(Form.BLANK) : answer(matcher.match(hash));
  }

  @POST
  @Path("lookup")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response check(MultipartFormDataInput input) {
    Upload upload = Upload.receive(visit, input);
    return Form.of(visit.fields())
        .attempt(
            () -> {
              String hash =
                  visit.field(PdfMatcher.HASH).isBlank()
                      ? Sha256.of(upload.file(Archive.PDF, FileStore.MOST_BYTES).content())
                      : visit.field(PdfMatcher.HASH);
              return Pages.redirect("/lookup?sha256=" + matcher.match(hash).sha256());
            },
            LookupPages::ask);
  }

  @GET
  @Path("studies/{id}/current")
  public Response current(@RestPath long id) {
    FirmDetails details = firm.get().details();
    List<List<Cell>> rows = new ArrayList<>();
    for (Tenure tenure : lookups.tenures(id)) {
      Instant until = tenure.until();
      rows.add(
          List.of(
              Cell.link(
                  "Revision " + tenure.revision(),
                  RevisionPages.address(new RevisionRef(id, tenure.revision()))),
              Cell.figure(details.time(tenure.from())),
              Cell.figure(until == null ? "Still current" : details.time(until))));
    }
    Report report =
        new Report("Which revision of " + StudyContent.numberOf(id) + " was current")
            .ask("Look up", Control.date(DAY))
            .section(
                "",
                rows.isEmpty()
                    ? new Block.Paragraph("No revision of this study has been issued.")
                    : new Block.Grid(List.of("Revision", "Issued", "Superseded or voided"), rows));
    return report.answer(
        visit,
        () ->
            visit
                .readQuery(in -> Optional.ofNullable(DAY.read(in)))
                .ifPresent(
                    day ->
                        report.remark(
                            "note",
                            lookups
                                    .currentOn(id, day)
                                    .map(tenure -> "Revision " + tenure.revision())
                                    .orElse("No revision")
                                + " was current at the end of "
                                + day
                                + ".")));
  }

  private static Response ask(Form form) {
    Fieldset fields =
        Fieldset.of(
            "",
            Control.file(Archive.PDF, "Choose or drop the PDF", FileStore.MOST_BYTES),
            Control.text(TextField.line(PdfMatcher.HASH, "Or paste its SHA-256", 64)).wide());
    return new FormPage(
            "Check a PDF",
            "Radhaz compares the file’s hash with that of every exhibit it has issued. The file is"
                + " not kept.",
            "/lookup",
            "Check",
            List.of(fields))
        .render(form);
  }

  private Response answer(PdfMatch match) {
    Report report = new Report("Check a PDF").main("/lookup", "Check another");
    Facts facts = new Facts();
    Long study = match.studyId();
    Integer number = match.revision();
    Optional<RevisionRef> signed = lookups.signedAs(match.sha256());
    if (study != null && number != null) {
      describe(revisions.get(visit.actor(), new RevisionRef(study, number)), report, facts);
    } else if (signed.isPresent()) {
      report
          .remark(
              "note",
              "This is the hash of the signed content of "
                  + signed.get().name()
                  + ", which its exhibit prints. To show that the PDF itself is unaltered, check"
                  + " the file.")
          .link(RevisionPages.address(signed.get()), "Open the revision");
    } else if (match.archivedId() != null) {
      report
          .remark(
              "note",
              "This is an archived filing from before Radhaz, unaltered. Nobody approved it in"
                  + " Radhaz.")
          .link("/archive/" + match.archivedId(), "Open the archived filing");
    } else {
      report
          .remark(
              "bad",
              "Radhaz did not issue this file. It is a draft, someone else’s, or was changed or"
                  + " saved again after issue.")
          .link("/studies", "Search for the study by the number in its footer");
    }
    return report.section("", facts.add("SHA-256", match.sha256()).toBlock()).render();
  }

  private void describe(RevisionView revision, Report report, Facts facts) {
    StudyContent content = revision.content();
    FirmDetails details = firm.get().details();
    report
        .remark("good", "This PDF is ours, and unaltered since it was issued.")
        .remark(
            revision.state() == State.ISSUED ? "good" : "warning",
            revision.state() == State.ISSUED
                ? "It is the study’s current revision."
                : "It is no longer current: it is " + revision.state().code() + ".")
        .link(RevisionPages.address(revision.ref()), "Open the revision")
        .link("/studies/" + revision.studyId() + "/evidence.zip", "Evidence pack")
        .link("/audit/verify", "Verify the trail");
    facts
        .add("Study", revision.ref().name() + ": " + content.draft().title())
        .add("Customer", content.customer().name());
    for (SignOff each : revision.snapshot().signatures()) {
      facts.add(
          each.kind().label(),
          each.name() + (each.ownWork() ? " (an author), " : ", ") + details.time(each.at()));
    }
    facts
        .add("Issued", revision.issuance(), issued -> details.time(issued.at()))
        .add("Filed", filings.of(revision.ref()).summary());
  }
}
