package com.radhaz.persistence.catalog;

import static java.util.Objects.requireNonNull;

import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.study.Draft;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.StoredDraft;
import com.radhaz.persistence.study.StoredDrafts;
import com.radhaz.persistence.study.Workflow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows corrections of the catalog to the studies that copied the old figures. */
@ApplicationScoped
@Transactional
public class Corrections {
  /** A revision with the catalog entry that has changed under it. */
  public record Affected(Stored<StoredDraft> study, Correction correction) {}

  @Inject Catalog catalog;
  @Inject StoredDrafts drafts;
  @Inject Workflow workflow;

  /** Issued revisions first, then open ones, for one entry or with null for all. */
  public Slice<Affected> affected(@Nullable Long antennaId, int page) {
    Map<Long, List<AntennaVersion>> versions = new HashMap<>();
    return Slice.fetch(
        page,
        (first, count) -> {
          try (Stream<Stored<StoredDraft>> studies = drafts.fromChangedAntennas(antennaId)) {
            return studies
                .flatMap(
                    study -> {
                      Draft draft = study.details().draft();
                      return Correction.of(
                          draft,
                          versions.computeIfAbsent(
                              requireNonNull(draft.catalogAntennaId()), catalog::versions))
                          .map(correction -> new Affected(study, correction))
                          .stream();
                    })
                .skip(first)
                .limit(count)
                .toList();
          }
        });
  }

  /**
   * Takes the correction into a draft, as an edit by the actor.
   *
   * @param antennaVersion the version of the catalog entry whose figures they were shown
   */
  public RevisionView accept(Actor actor, RevisionRef ref, long antennaVersion) {
    actor.require(Permission.WRITE);
    Draft draft = drafts.get(ref).details().draft();
    Long id = draft.catalogAntennaId();
    List<AntennaVersion> versions = id == null ? List.of() : catalog.versions(id);
    Draft corrected =
        versions.isEmpty() || versions.get(0).version() != antennaVersion
            ? null
            : Correction.of(draft, versions).map(Correction::corrected).orElse(null);
    if (corrected == null) {
      throw new RefusedException(
          RefusedException.Ground.CONFLICT,
          "The catalog or the study is no longer as it was shown to you, so nothing was changed.");
    }
    return workflow.edit(actor, ref, corrected);
  }
}
