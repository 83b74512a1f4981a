package com.radhaz.web.catalog;

import com.radhaz.persistence.catalog.AntennaVersion;
import com.radhaz.persistence.catalog.Catalog;
import com.radhaz.persistence.catalog.Correction;
import com.radhaz.persistence.study.Draft;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.State;
import com.radhaz.web.study.RevisionAdvice;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** Tells a revision's reader of a corrected catalog entry, and of gains that were interpolated. */
@Singleton
class CatalogAdvice implements RevisionAdvice {
  @Inject Catalog catalog;

  @Override
  public List<Advice> on(RevisionView revision) {
    Draft draft = revision.content().draft();
    Long id = draft.catalogAntennaId();
    if (id == null) {
      return List.of();
    }
    List<AntennaVersion> versions = catalog.versions(id);
    List<Advice> advice = new ArrayList<>();
    if (Correction.of(draft, versions).isPresent()) {
      advice.add(
          new Advice(
              "The catalog’s figures for "
                  + versions.get(0).details().name()
                  + " were corrected after this revision copied them.",
              revision.state() == State.DRAFT ? "Review the update" : "See what would change",
              CorrectionPages.address(revision.ref())));
    }
    for (String sentence : revision.content().interpolations()) {
      advice.add(new Advice(sentence, "See the catalog entry", AntennaPages.address(id)));
    }
    return advice;
  }
}
