package com.radhaz.persistence.study;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.analysis.Analyzer;
import com.radhaz.core.analysis.ResultSheet;
import com.radhaz.core.finding.Severity;
import com.radhaz.core.licensing.Band;
import com.radhaz.core.limits.Tier;
import com.radhaz.persistence.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps the table that lists filter and search. */
@ApplicationScoped
@Transactional
public class StudyIndex {
  /** The studies with a revision that was never indexed, or by another version of the method. */
  public List<Long> behind(int most) {
    return new Sql(
            """
            select study_id from revision_index where method_version < ? or method_version > ?
            union
            select study_id from revision r
            where not exists (select from revision_index where revision_id = r.id)
            order by 1 desc limit ?
            """,
            Analyzer.METHOD_VERSION,
            Analyzer.METHOD_VERSION,
            most)
        .list(row -> row.getLong(1));
  }

  public void rebuild(long studyId) {
    Revision.allOf(Study.load(studyId, LockModeType.PESSIMISTIC_WRITE).id()).forEach(this::put);
  }

  /** For a change that leaves the analyses as they are. */
  public void refresh(long studyId) {
    new Sql("select index_study(?)", studyId).run();
  }

  void put(Revision revision) {
    Draft draft = revision.draft();
    Analysis today = Analyzer.analyze(draft.station(), draft.mitigations());
    Optional<StudyContent> frozen = revision.submission().map(Submission::content);
    Analysis own = frozen.map(StudyContent::analysis).orElse(today);
    new Sql(
            """
            insert into revision_index
              (revision_id, study_id, method_version, bands, exceeded, warnings, drifted, frozen_names)
            values (?, ?, ?, ?, ?, ?, ?, ?)
            on conflict (revision_id) do update
            set (method_version, bands, exceeded, warnings, drifted, frozen_names) =
              (excluded.method_version, excluded.bands, excluded.exceeded, excluded.warnings,
               excluded.drifted, excluded.frozen_names)
            """,
            revision.id(),
            revision.studyId(),
            Analyzer.METHOD_VERSION,
            own.frequencies().stream()
                .map(each -> Band.of(each.frequencyGHz()))
                .distinct()
                .toList(),
            Stream.of(Tier.values())
                .filter(tier -> !own.summary().exceeding(tier).isEmpty())
                .toList(),
            own.findings(Severity.WARNING).size(),
            frozen.isPresent() && !ResultSheet.of(own).equals(ResultSheet.of(today)),
            frozen
                .map(content -> content.customer().name() + " " + content.project().number())
                .orElse(""))
        .run();
    refresh(revision.studyId());
  }
}
