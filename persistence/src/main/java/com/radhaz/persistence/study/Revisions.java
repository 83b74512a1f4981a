package com.radhaz.persistence.study;

import static java.util.Objects.requireNonNull;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.analysis.Analyzer;
import com.radhaz.core.finding.Finding;
import com.radhaz.core.finding.FindingCode;
import com.radhaz.core.finding.Severity;
import com.radhaz.core.input.FieldProblem;
import com.radhaz.persistence.appendix.Appendices;
import com.radhaz.persistence.appendix.AppendixMaker;
import com.radhaz.persistence.catalog.Catalog;
import com.radhaz.persistence.customer.CustomerDetails;
import com.radhaz.persistence.customer.Customers;
import com.radhaz.persistence.customer.ProjectDetails;
import com.radhaz.persistence.customer.Projects;
import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.wording.Placeholder;
import com.radhaz.persistence.wording.WordingDetails;
import com.radhaz.persistence.wording.WordingLibrary;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Reads revisions: a submitted one from its frozen content, a draft from today's records and
 * method.
 */
@ApplicationScoped
@Transactional
public class Revisions {
  @Inject FirmSettings firm;
  @Inject Customers customers;
  @Inject Projects projects;
  @Inject Catalog catalog;
  @Inject WordingLibrary library;
  @Inject ExhibitRenderer renderer;
  @Inject AppendixMaker appendixMaker;

  public RevisionView get(Actor actor, RevisionRef ref) {
    Revision revision = Revision.load(ref);
    return view(actor, revision, snapshot(revision));
  }

  public RevisionView latest(Actor actor, long studyId) {
    return view(actor, Revision.allOf(Study.load(studyId, LockModeType.NONE).id()).get(0));
  }

  /** Takes the study's lock for a writer who keeps a record beside the revision. */
  @Transactional(Transactional.TxType.MANDATORY)
  public HeldRevision hold(Actor actor, RevisionRef ref) {
    actor.require(Permission.WRITE);
    Study.load(ref.studyId(), LockModeType.PESSIMISTIC_WRITE);
    return peek(ref);
  }

  /** As {@link #hold}, to read only. */
  public HeldRevision peek(RevisionRef ref) {
    return Revision.load(ref).held();
  }

  /** What the revision held when it was submitted for the given time, counted from 1. */
  public Snapshot submission(RevisionRef ref, int count) {
    return frozen(submitted(ref, count));
  }

  /** The same as the exact text that was hashed and signed. */
  public String signedText(RevisionRef ref, int count) {
    return submitted(ref, count).text();
  }

  private static Submission submitted(RevisionRef ref, int count) {
    List<Submission> all = Submission.list("revisionId = ?1 order by id", Revision.load(ref).id());
    if (count < 1 || count > all.size()) {
      throw RefusedException.notFound("submission " + count + " of this revision");
    }
    return all.get(count - 1);
  }

  /** The stored bytes once issued; until then a fresh file marked as a draft. */
  public byte[] file(RevisionRef ref, ExhibitFormat format) {
    Revision revision = Revision.load(ref);
    return Exhibit.fileOf(revision, format)
        .orElseGet(() -> renderer.render(format, snapshot(revision), null));
  }

  /**
   * The texts and appendices that would stop a submission because the exhibit cannot print them.
   */
  public List<FieldProblem> unprintable(StudyContent content) {
    return Stream.concat(
            content.appendices().problems().stream(), Printability.of(content, renderer).stream())
        .toList();
  }

  /**
   * Leaves out a draft's appendices: a writer holds the audit trail's lock, and must not compute
   * under it.
   */
  RevisionView view(Actor actor, Revision revision) {
    return view(actor, revision, snapshot(revision, () -> Appendices.NONE));
  }

  private RevisionView view(Actor actor, Revision revision, Snapshot snapshot) {
    SortedMap<Integer, State> states = new TreeMap<>();
    Revision.allOf(revision.studyId()).forEach(each -> states.put(each.number(), each.state()));
    return new RevisionView(
        revision.studyId(),
        revision.number(),
        revision.state(),
        revision.version(),
        snapshot,
        Exhibit.issuanceOf(revision).orElse(null),
        Stream.of(Verb.values()).filter(verb -> refusal(verb, actor, revision).isEmpty()).toList(),
        Submission.count("revisionId", revision.id()),
        states);
  }

  Optional<RefusedException> refusal(Verb verb, Actor actor, Revision revision) {
    return verb.refusal(
        actor, revision.state(), revision.writtenBy(actor), firm.get().details().selfApproval());
  }

  StudyContent compose(Revision revision, Set<FindingCode> acknowledged) {
    return compose(revision, acknowledged, appendicesOf(revision));
  }

  private Appendices appendicesOf(Revision revision) {
    return appendixMaker.of(revision.studyId(), revision.number(), revision.draft());
  }

  private StudyContent compose(
      Revision revision, Set<FindingCode> acknowledged, Appendices appendices) {
    ProjectDetails project =
        projects.get(Study.load(revision.studyId(), LockModeType.NONE).projectId()).details();
    Draft draft = revision.draft();
    Analysis analysis = Analyzer.analyze(draft.station(), draft.mitigations());
    CustomerDetails customer = customers.get(project.customerId()).details();
    WordingDetails wording =
        library.choose(draft.exhibit().wordingId(), draft.station().siteOrUnknown());
    UnaryOperator<String> fill =
        text -> Placeholder.fill(text, customer.name(), draft.station(), analysis);
    return new StudyContent(
        StudyContent.numberOf(revision.studyId()),
        revision.number(),
        revision.reason(),
        before(revision),
        firm.get().details(),
        firm.logoHash(),
        customer,
        project,
        draft,
        analysis,
        draft.mitigations().stream()
            .map(m -> m.label() + ". " + fill.apply(requireNonNull(wording.measures().get(m))))
            .toList(),
        Conclusion.of(draft, analysis),
        fill.apply(wording.closing()),
        fill.apply(wording.undertaking()),
        analysis.findings(Severity.WARNING).stream()
            .map(Finding::code)
            .filter(acknowledged::contains)
            .toList(),
        revision.evidence(),
        appendices,
        catalog.interpolations(draft.catalogAntennaId(), draft.station().frequencies()));
  }

  Snapshot snapshot(Revision revision) {
    return snapshot(revision, () -> appendicesOf(revision));
  }

  private Snapshot snapshot(Revision revision, Supplier<Appendices> ofDraft) {
    return revision
        .submission()
        .map(this::frozen)
        .orElseGet(
            () ->
                new Snapshot(
                    compose(revision, Set.of(), ofDraft.get()),
                    "",
                    List.of(),
                    firm.logo(firm.logoHash())));
  }

  private Snapshot frozen(Submission submission) {
    StudyContent content = submission.content();
    return new Snapshot(
        content, submission.sha256(), submission.signOffs(), firm.logo(content.logoHash()));
  }

  private static List<EarlierRevision> before(Revision revision) {
    return Revision.allOf(revision.studyId()).stream()
        .filter(each -> each.number() < revision.number())
        .sorted(Comparator.comparingInt(Revision::number))
        .map(
            each ->
                new EarlierRevision(
                    each.number(),
                    each.reason(),
                    Exhibit.issuanceOf(each).map(Issuance::at).orElse(null),
                    each.state() == State.VOID))
        .toList();
  }
}
