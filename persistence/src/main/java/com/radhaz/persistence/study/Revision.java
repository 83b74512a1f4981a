package com.radhaz.persistence.study;

import com.radhaz.core.finding.Mitigation;
import com.radhaz.core.station.Station;
import com.radhaz.persistence.evidence.Evidence;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Versioned;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
class Revision extends Versioned {
  private long studyId;
  private int number;

  @Enumerated(EnumType.STRING)
  private State state = State.DRAFT;

  private String reason;
  private String title;
  private String antennaName;
  private @Nullable Long catalogAntennaId;

  @ColumnTransformer(write = "?::jsonb")
  private String station;

  @ColumnTransformer(write = "?::jsonb")
  private String mitigations;

  @ColumnTransformer(write = "?::jsonb")
  private String exhibitOptions;

  @ColumnTransformer(write = "?::jsonb")
  private String evidence = Json.write(Evidence.NONE);

  private @Nullable Long submissionId;

  @SuppressWarnings("UnusedVariable") // Queries sort and list by it.
  private Instant changedAt;

  @ElementCollection
  @CollectionTable(name = "revision_author", joinColumns = @JoinColumn(name = "revision_id"))
  @Column(name = "staff_id")
  private Set<Long> authors = new HashSet<>();

  Revision() {}

  Revision(long studyId, int number, String reason, Draft draft, Actor author) {
    this.studyId = studyId;
    this.number = number;
    this.reason = reason;
    write(draft, author);
  }

  static Revision load(RevisionRef ref) {
    return Revision.<Revision>find("studyId = ?1 and number = ?2", ref.studyId(), ref.number())
        .<Revision>firstResultOptional()
        .orElseThrow(
            () ->
                RefusedException.notFound(
                    "revision " + ref.number() + " of study " + ref.studyId()));
  }

  /** A study's revisions, newest first. */
  static List<Revision> allOf(long studyId) {
    return Revision.list("studyId = ?1 order by number desc", studyId);
  }

  final void write(Draft draft, Actor author) {
    title = draft.title();
    antennaName = draft.antennaName();
    catalogAntennaId = draft.catalogAntennaId();
    station = Json.write(draft.station());
    mitigations = Json.write(draft.mitigations());
    exhibitOptions = Json.write(draft.exhibit());
    authors.add(author.id());
    changedAt = Instant.now();
  }

  void keep(Evidence kept, Actor author) {
    evidence = Json.write(kept);
    authors.add(author.id());
    changedAt = Instant.now();
  }

  Evidence evidence() {
    return Json.read(evidence, Evidence.class);
  }

  HeldRevision held() {
    return new HeldRevision(
        id(), new RevisionRef(studyId, number, version()), state, title, Set.copyOf(authors));
  }

  void freeze(Submission submission, Actor author) {
    // An earlier release may have saved the draft, and verification holds it against the content.
    write(draft(), author);
    keep(evidence(), author);
    submissionId = submission.id();
  }

  /** Going back to draft lets go of the submission, and so its signatures lapse. */
  void enter(State next) {
    state = next;
    changedAt = Instant.now();
    if (next == State.DRAFT) {
      submissionId = null;
    }
  }

  Draft draft() {
    return new Draft(
        title,
        antennaName,
        catalogAntennaId,
        Json.read(station, Station.class),
        Set.of(Json.read(mitigations, Mitigation[].class)),
        Json.read(exhibitOptions, ExhibitOptions.class));
  }

  Optional<Submission> submission() {
    return submissionId == null ? Optional.empty() : Submission.findByIdOptional(submissionId);
  }

  boolean writtenBy(Actor actor) {
    return authors.contains(actor.id());
  }

  long studyId() {
    return studyId;
  }

  int number() {
    return number;
  }

  State state() {
    return state;
  }

  String reason() {
    return reason;
  }
}
