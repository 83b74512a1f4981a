package com.radhaz.persistence.review;

import com.radhaz.core.input.FieldReader;
import com.radhaz.persistence.store.DateField;
import com.radhaz.persistence.store.Sql;
import com.radhaz.persistence.study.HeldRevision;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Who should review a revision, and by when. Anyone else who may review still can. */
public record Assignment(@Nullable Long assigneeId, @Nullable LocalDate dueOn) {
  public static final String ASSIGNEE = "assigneeId";
  public static final DateField DUE = new DateField("dueOn", "Due");

  public static Assignment read(FieldReader in) {
    return new Assignment(in.optionalId(ASSIGNEE, "Reviewer"), DUE.read(in));
  }

  static Assignment of(HeldRevision revision) {
    return new Sql(
            "select assignee_id, due_on from assignment where revision_id = ?", revision.id())
        .first(
            row -> new Assignment(row.getObject(1, Long.class), row.getObject(2, LocalDate.class)))
        .orElse(new Assignment(null, null));
  }
}
