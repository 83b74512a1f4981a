package com.radhaz.web.review;

import com.radhaz.persistence.evidence.Acceptance;
import com.radhaz.persistence.evidence.Attachment;
import com.radhaz.persistence.lookup.Filing;
import com.radhaz.persistence.lookup.Filings;
import com.radhaz.persistence.review.Assignment;
import com.radhaz.persistence.review.Assignments;
import com.radhaz.persistence.review.Colleague;
import com.radhaz.persistence.review.Comment;
import com.radhaz.persistence.review.Comments;
import com.radhaz.persistence.review.Notices;
import com.radhaz.persistence.review.Remark;
import com.radhaz.persistence.store.FileStore;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.study.HeldRevision;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.persistence.study.Verb;
import com.radhaz.web.access.Visit;
import com.radhaz.web.archive.ArchiveForms;
import com.radhaz.web.compare.Comparer;
import com.radhaz.web.compare.Edition;
import com.radhaz.web.document.Section;
import com.radhaz.web.editor.DraftInputs;
import com.radhaz.web.exhibit.ExhibitDocument;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.Option;
import com.radhaz.web.study.RevisionAdvice;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the parts of the revision page that surround the exhibit. */
@RequestScoped
public class ReviewPanels {
  /** What changed since the edition that a reviewer last saw. */
  public record Changes(String since, List<Section> sections, List<Option> links) {}

  /**
   * The panels of one page.
   *
   * @param record who reviews it and where it was filed, in sentences
   */
  public record Panels(
      @Nullable Changes changes,
      Discussion discussion,
      List<SideForm> evidenceForms,
      List<String> record,
      List<SideForm> recordForms,
      List<RevisionAdvice.Advice> advice) {}

  @Inject Visit visit;
  @Inject Revisions revisions;
  @Inject Comments comments;
  @Inject Assignments assignments;
  @Inject Filings filings;
  @Inject Notices notices;
  @Inject Comparer comparer;
  @Inject DraftInputs inputs;
  @Inject Instance<RevisionAdvice> advisers;

  /** Seeing the page also puts away the reader's notices about it. */
  public Panels of(RevisionView revision, ExhibitDocument document, Form typed, String tried) {
    HeldRevision held = revisions.peek(revision.ref());
    notices.markRead(visit.actor(), held);
    List<String> record = new ArrayList<>();
    List<SideForm> recordForms = new ArrayList<>();
    if (revision.state().open()) {
      addAssignment(held, record, recordForms);
    } else {
      addFiling(held, record, recordForms);
    }
    for (int other : revision.revisions().headMap(revision.number()).keySet()) {
      String filed = filings.of(new RevisionRef(revision.studyId(), other)).summary();
      if (!filed.isEmpty()) {
        record.add("Revision " + other + " is the one filed as " + filed + ".");
      }
    }
    return new Panels(
        revision.state().open() ? changes(revision) : null,
        discussion(revision, held, document, form -> form.after(tried, typed)),
        evidenceForms(revision).stream().map(form -> form.after(tried, typed)).toList(),
        record,
        recordForms.stream()
            .filter(form -> visit.mayWrite())
            .map(form -> form.after(tried, typed))
            .toList(),
        advisers.stream().flatMap(adviser -> adviser.on(revision).stream()).toList());
  }

  private @Nullable Changes changes(RevisionView revision) {
    Edition now = Edition.of(revision.studyId(), revision.number(), 0);
    Edition before = Edition.before(revision).orElse(null);
    if (before == null) {
      return null;
    }
    List<Option> links = new ArrayList<>();
    Edition.revisionBefore(revision)
        .filter(issued -> !issued.equals(before))
        .ifPresent(
            issued ->
                links.add(
                    new Option(
                        issued.linkTo(now), "Changes since revision " + issued.ref().number())));
    links.add(new Option(before.linkTo(now), "Compare others"));
    return new Changes(
        before.submission() > 0 ? "the previous submission" : "revision " + before.ref().number(),
        comparer.sections(visit.actor(), before, now),
        links);
  }

  private Discussion discussion(
      RevisionView revision,
      HeldRevision held,
      ExhibitDocument document,
      UnaryOperator<SideForm> refill) {
    boolean speaks = visit.mayWrite() && Comments.takenIn(revision.state());
    List<Discussion.Talk> talks = new ArrayList<>();
    for (Comment comment : comments.on(revision.ref())) {
      boolean live = speaks && comment.open();
      SideForm answer =
          SideForm.of(
                  "answer" + comment.id(),
                  "Answer",
                  "Send answer",
                  Map.of(),
                  Control.text(Remark.TEXT))
              .at("comments/" + comment.id() + "/answer");
      talks.add(
          new Discussion.Talk(
              comment,
              live ? refill.apply(answer) : null,
              live && comments.mayResolve(visit.actor(), held, comment)));
    }
    return new Discussion(talks, speaks ? refill.apply(commentForm(revision, document)) : null);
  }

  private SideForm commentForm(RevisionView revision, ExhibitDocument document) {
    Stream<Option> topics =
        Stream.concat(
                inputs.labelled(revision.content().draft()).keySet().stream(),
                document.sections().stream().map(section -> "Section " + section.title()))
            .filter(topic -> Comment.TOPIC.problem(topic).isEmpty())
            .map(topic -> new Option(topic, topic));
    return SideForm.of(
            "comment",
            "Add a comment",
            "Send comment",
            Map.of(),
            Control.select(
                Comment.TOPIC.name(), Comment.TOPIC.label(), "The study as a whole", topics),
            Control.text(Remark.TEXT).hint("It blocks approval until a reviewer resolves it."))
        .at("comments");
  }

  private static List<SideForm> evidenceForms(RevisionView revision) {
    if (!revision.verbs().contains(Verb.EDIT)) {
      return List.of();
    }
    Acceptance accepted = revision.content().evidence().acceptance();
    return List.of(
        SideForm.of(
            "attachments",
            "Attach a file",
            "Attach",
            Map.of(),
            Control.file(Attachment.FILE, "File", FileStore.MOST_BYTES),
            Control.text(Attachment.DESCRIPTION)
                .hint("Such as the customer’s email, a photo or a survey.")),
        SideForm.of(
            "acceptance",
            "Record the licensee’s acceptance",
            "Record acceptance",
            accepted == null ? Map.of() : Json.fields(Json.tree(accepted)),
            Control.text(Acceptance.BY),
            Control.date(Acceptance.ON)));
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
