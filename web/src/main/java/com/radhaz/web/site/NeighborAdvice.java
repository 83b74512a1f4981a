package com.radhaz.web.site;

import com.radhaz.persistence.site.SiteReport;
import com.radhaz.persistence.site.SiteSurvey;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.State;
import com.radhaz.web.study.RevisionAdvice;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

/** Flags a revision whose site has changed since it was frozen. */
@Singleton
class NeighborAdvice implements RevisionAdvice {
  @Inject SiteSurvey survey;

  @Override
  public List<Advice> on(RevisionView revision) {
    SiteReport frozen = revision.content().appendices().site();
    List<String> changes = frozen == null ? List.of() : survey.changesSince(revision);
    if (frozen == null || changes.isEmpty()) {
      return List.of();
    }
    String lead =
        revision.state() == State.ISSUED
            ? "Worth re-issuing: the site has changed since this revision’s map was frozen. "
            : "The site has changed since this revision was submitted. Back in draft, it would take"
                + " the new figures. ";
    return List.of(
        new Advice(
            lead + String.join(" ", changes),
            "See the site as it is now",
            "/sites/" + frozen.siteId()));
  }
}
