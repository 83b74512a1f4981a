package com.radhaz.web.review;

import com.radhaz.persistence.lookup.Filing;
import com.radhaz.persistence.lookup.Filings;
import com.radhaz.persistence.review.Assignment;
import com.radhaz.persistence.review.Assignments;
import com.radhaz.persistence.review.Colleague;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.study.HeldRevision;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.web.archive.ArchiveForms;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Option;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Who reviews a revision and by when, or where it was filed. */
@ApplicationScoped
class RecordPanel {
  record Content(List<String> sentences, List<SideForm> forms) {}

  @Inject Assignments assignments;
  @Inject Filings filings;

  Content of(RevisionView revision, HeldRevision held) {
    List<String> record = new ArrayList<>();
    List<SideForm> forms = new ArrayList<>();
    if (revision.state().open()) {
      addAssignment(held, record, forms);
    } else {
      addFiling(held, record, forms);
    }
    for (int other : revision.revisions().headMap(revision.number()).keySet()) {
      String filed = filings.of(new RevisionRef(revision.studyId(), other)).summary();
      if (!filed.isEmpty()) {
        record.add("Revision " + other + " is the one filed as " + filed + ".");
      }
    }
    return new Content(record, forms);
  }

  private void addAssignment(HeldRevision held, List<String> record, List<SideForm> forms) {
    Assignment assignment = assignments.of(held.ref());
    List<Colleague> reviewers = assignments.reviewersFor(held);
    reviewers.stream()
        .filter(each -> Objects.equals(each.id(), assignment.assigneeId()))
        .forEach(each -> record.add("Reviewer: " + each.name() + "."));
    if (assignment.dueOn() != null) {
      record.add("Due " + assignment.dueOn() + ".");
    }
    Stream<Option> choices =
        reviewers.stream().map(each -> new Option(Long.toString(each.id()), each.name()));
    forms.add(
        SideForm.of(
            "assignment",
            "Set a reviewer or a due date",
            "Assign",
            Json.fields(Json.tree(assignment)),
            Control.select(Assignment.ASSIGNEE, "Reviewer", "Anyone", choices),
            Control.date(Assignment.DUE)));
  }

  private void addFiling(HeldRevision held, List<String> record, List<SideForm> forms) {
    Filing filing = filings.of(held.ref());
    if (!filing.equals(Filing.NONE)) {
      record.add("Filed: " + filing.summary() + ".");
    }
    if (Filings.takenIn(held.state())) {
      forms.add(
          SideForm.of(
              "filing",
              "Record where it was filed",
              "Record filing",
              Json.fields(Json.tree(filing)),
              ArchiveForms.filing()));
    }
  }
}
