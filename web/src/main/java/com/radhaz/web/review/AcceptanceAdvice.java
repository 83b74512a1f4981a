package com.radhaz.web.review;

import com.radhaz.persistence.evidence.Acceptance;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.web.study.RevisionAdvice;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** An acceptance must not seem to cover a measure that was added after it. */
@ApplicationScoped
class AcceptanceAdvice implements RevisionAdvice {
  @Override
  public List<Advice> on(RevisionView revision) {
    Acceptance accepted = revision.content().evidence().acceptance();
    return accepted == null || accepted.covers(revision.content().draft().mitigations())
        ? List.of()
        : List.of(
            new Advice(
                "A mitigation measure was added after the licensee accepted them.",
                "See the evidence",
                "#evidence"));
  }
}
