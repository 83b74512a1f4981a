package com.radhaz.persistence.evidence;

import com.radhaz.core.input.Checks;
import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.FileRef;
import com.radhaz.persistence.store.FileStore;
import com.radhaz.persistence.store.NamedFile;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.persistence.study.Workflow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes a draft's evidence. Each change is an edit, and makes its maker an author. */
@ApplicationScoped
@Transactional
public class EvidenceKeeper {
  @Inject Workflow workflow;
  @Inject Revisions revisions;
  @Inject FileStore files;

  public RevisionView attach(Actor actor, RevisionRef ref, NamedFile file, String description) {
    return workflow.editEvidence(
        actor,
        ref,
        Action.ATTACHED,
        (evidence, draft) -> evidence.with(new Attachment(files.put(file), description)));
  }

  public RevisionView detach(Actor actor, RevisionRef ref, String sha256) {
    return workflow.editEvidence(
        actor,
        ref,
        Action.DETACHED,
        (evidence, draft) -> evidence.without(evidence.attachment(sha256).file().sha256()));
  }

  /** With neither a name nor a day, takes the record away. */
  public RevisionView recordAcceptance(
      Actor actor, RevisionRef ref, String by, @Nullable LocalDate on) {
    return workflow.editEvidence(
        actor,
        ref,
        Action.ACCEPTANCE_RECORDED,
        (evidence, draft) -> {
          new Checks()
              .refuseIf(
                  by.isEmpty() && on != null,
                  Acceptance.BY.name(),
                  "Say who accepted the measures.")
              .refuseIf(
                  !by.isEmpty() && on == null, Acceptance.ON.name(), "Say when they were accepted.")
              .done();
          return evidence.acceptedAs(
              on == null ? null : new Acceptance(by, on, List.copyOf(draft.mitigations())));
        });
  }

  /** A file that the revision has, or had at one of its submissions. */
  public FileRef find(Actor actor, RevisionRef ref, String sha256) {
    return everHeld(revisions.get(actor, ref)).stream()
        .filter(file -> file.sha256().equals(sha256))
        .findFirst()
        .orElseThrow(() -> RefusedException.notFound("such attachment"));
  }

  public List<FileRef> everHeld(RevisionView revision) {
    return Stream.concat(
            Stream.of(revision.snapshot()),
            IntStream.rangeClosed(1, (int) revision.submissions())
                .mapToObj(count -> revisions.submission(revision.ref(), count)))
        .flatMap(snapshot -> snapshot.content().evidence().attachments().stream())
        .map(Attachment::file)
        .distinct()
        .toList();
  }
}
