package com.radhaz.web.study;

import com.radhaz.core.finding.FindingCode;
import com.radhaz.core.input.Coded;
import com.radhaz.core.input.FieldReader;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Passwords;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.study.Draft;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.persistence.study.Verb;
import com.radhaz.persistence.study.Workflow;
import com.radhaz.web.access.Visit;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;

/**
 * Turns what a page or a script sent into a call of the workflow, so that both obey the same rules.
 */
public final class StudyRequests {
  private StudyRequests() {}

  public static RevisionView create(Workflow workflow, Visit visit) {
    visit.actor().require(Permission.WRITE);
    FieldReader in = new FieldReader(visit.fields());
    long projectId = in.id("projectId", "Project");
    Optional<Draft> draft = in.attempt(Draft::read);
    in.finish();
    return workflow.create(visit.actor(), projectId, draft.orElseThrow());
  }

  static RevisionView reissue(Workflow workflow, Visit visit, long id) {
    return workflow.reissue(
        visit.actor(),
        id,
        FieldReader.read(visit.fields("version"), in -> in.text(Workflow.REASON)));
  }

  static RevisionView perform(Workflow workflow, Visit visit, long id, int number, String name) {
    Verb verb =
        Coded.find(Verb.class, name).orElseThrow(() -> RefusedException.notFound("such verb"));
    FieldReader in = new FieldReader(visit.fields());
    RevisionRef ref = new RevisionRef(id, number, in.optionalId("version", "Version"));
    String reason = in.text(Workflow.REASON);
    String password = in.verbatim(Passwords.FIELD);
    Set<FindingCode> acknowledged = in.choices("acknowledged", FindingCode.class);
    in.finish();
    Actor actor = visit.actor();
    return switch (verb) {
      case SUBMIT -> workflow.submit(actor, ref, acknowledged);
      case WITHDRAW -> workflow.withdraw(actor, ref);
      case REVIEW -> workflow.review(actor, ref);
      case RETURN -> workflow.sendBack(actor, ref, reason);
      case APPROVE -> workflow.approve(actor, ref, password);
      case ISSUE -> workflow.issue(actor, ref);
      case VOID -> workflow.markVoid(actor, ref, reason);
      case EDIT -> throw RefusedException.notFound("such verb; edit with PUT");
    };
  }

  static Response pdf(Revisions revisions, long id, int number) {
    return Response.ok(revisions.pdf(new RevisionRef(id, number)), "application/pdf")
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename=\"" + StudyContent.numberOf(id) + "-rev" + number + ".pdf\"")
        .build();
  }
}
