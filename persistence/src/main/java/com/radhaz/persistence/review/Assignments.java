package com.radhaz.persistence.review;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.Sql;
import com.radhaz.persistence.study.HeldRevision;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.persistence.study.State;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives a revision its reviewer and its due date. */
@ApplicationScoped
@Transactional
public class Assignments {
  @Inject Revisions revisions;
  @Inject AuditTrail trail;
  @Inject Notices notices;
  @Inject FirmSettings firm;

  public Assignment of(RevisionRef ref) {
    return Assignment.of(revisions.peek(ref));
  }

  public List<Colleague> colleagues() {
    return Colleague.all();
  }

  public List<Colleague> reviewersFor(HeldRevision revision) {
    boolean selfApproval = firm.get().details().selfApproval();
    return Colleague.all().stream()
        .filter(each -> each.active() && (selfApproval || !revision.authors().contains(each.id())))
        .toList();
  }

  public Assignment assign(Actor actor, RevisionRef ref, Assignment assignment) {
    HeldRevision revision = revisions.hold(actor, ref);
    revision.require(revision.state().open(), "assign");
    Long assignee = assignment.assigneeId();
    if (assignee != null
        && reviewersFor(revision).stream().noneMatch(each -> each.id() == assignee)) {
      throw new InvalidInputException(
          Assignment.ASSIGNEE,
          "Reviewer must be an active engineer or manager who is not an author.");
    }
    Assignment before = Assignment.of(revision);
    new Sql(
            """
            insert into assignment values (?, ?, ?) on conflict (revision_id)
            do update set assignee_id = excluded.assignee_id, due_on = excluded.due_on
            """,
            revision.id(),
            assignee,
            assignment.dueOn())
        .run();
    if (assignee != null
        && !assignee.equals(before.assigneeId())
        && revision.state() != State.DRAFT) {
      notices.send(actor, Action.ASSIGNED, revision, Set.of(assignee), "");
    }
    trail.append(
        actor.username(), revision.change(Action.ASSIGNED, told(before), told(assignment), ""));
    return assignment;
  }

  private static Map<String, String> told(Assignment assignment) {
    Long assignee = assignment.assigneeId();
    return Map.of(
        "reviewer",
        Colleague.all().stream()
            .filter(each -> assignee != null && each.id() == assignee)
            .map(Colleague::name)
            .collect(Collectors.joining()),
        "due",
        Objects.toString(assignment.dueOn(), ""));
  }
}
