package com.radhaz.persistence.review;

import com.radhaz.persistence.store.Sql;
import com.radhaz.persistence.study.RevisionRef;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Why a revision came back to its authors. */
@ApplicationScoped
@Transactional
public class Returns {
  /** Who returned a revision, by their name today, and their reason. */
  public record Return(String by, String reason) {
    public String sentence() {
      return "Returned by " + by + ": " + reason;
    }
  }

  public Optional<Return> of(RevisionRef ref) {
    return Optional.ofNullable(
        inStudies(ref.studyId()).get(new RevisionRef(ref.studyId(), ref.number())));
  }

  /** Each revision's last return, unless an author has withdrawn the revision since. */
  public Map<RevisionRef, Return> inStudies(long... studyIds) {
    if (studyIds.length == 0) {
      return Map.of();
    }
    return new Sql(
            """
            select e.study_id, e.revision_number, t.display_name, e.reason
            from (select distinct on (study_id, revision_number) * from audit_event
                  where study_id = any(?) and action in ('RETURNED', 'WITHDRAWN')
                  order by study_id, revision_number, id desc) e
            join staff t on t.username = e.actor
            where e.action = 'RETURNED'
            """,
            (Object) studyIds)
            .list(
                row ->
                    Map.entry(
                        new RevisionRef(row.getLong(1), row.getInt(2)),
                        new Return(row.getString(3), row.getString(4))))
            .stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
