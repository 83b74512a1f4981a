package com.radhaz.web.study;

import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditEntry;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.firm.FirmDetails;
import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.review.Comments;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.web.access.Visit;
import com.radhaz.web.audit.AuditPages;
import com.radhaz.web.exhibit.ExhibitDocument;
import com.radhaz.web.form.Form;
import com.radhaz.web.reply.Pages;
import com.radhaz.web.review.ReviewPanels;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Renders a revision's page, also around a form of it that was refused. */
@RequestScoped
public class RevisionScreen {
  private static final Set<Action> WORKFLOW =
      EnumSet.of(Action.CREATED, Action.REISSUED, Action.WITHDRAWN, Action.RETURNED);

  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance revision(
        RevisionPages.View view,
        ReviewPanels.Panels panels,
        FirmDetails firm,
        Form form,
        String tried);
  }

  @Inject Visit visit;
  @Inject Revisions revisions;
  @Inject AuditTrail trail;
  @Inject FirmSettings firm;
  @Inject ReviewPanels panels;

  /** One transaction, so that the page's many reads share a connection and their records. */
  @Transactional
  public Response render(RevisionRef ref, Form form, String tried) {
    RevisionView revision = revisions.get(visit.actor(), ref);
    FirmDetails details = firm.get().details();
    List<AuditEntry> history = trail.list(ref.studyId(), true, 1).items();
    ExhibitDocument document = StudyRequests.document(revision);
    RevisionPages.View view =
        new RevisionPages.View(
            revision,
            RevisionPages.address(ref),
            document,
            revisions.unprintable(revision.content()),
            VerbForm.offeredOn(revision, visit.actor()),
            AuditPages.table(history, details),
            Comments.takenIn(revision.state()) ? whyReturned(history) : "");
    return Pages.html(
        form.status(),
        Templates.revision(view, panels.of(revision, document, form, tried), details, form, tried));
  }

  private static String whyReturned(List<AuditEntry> history) {
    return history.stream()
        .filter(entry -> WORKFLOW.contains(entry.change().action()))
        .findFirst()
        .filter(entry -> entry.change().action() == Action.RETURNED)
        .map(entry -> "Returned by " + entry.actor() + ": " + entry.change().reason())
        .orElse("");
  }
}
