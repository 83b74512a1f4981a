package com.radhaz.persistence.study;

import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.RefusedException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A revision under its study's lock, for the use cases that keep records beside it. */
public record HeldRevision(long id, RevisionRef ref, State state, String title, Set<Long> authors) {
  public String name() {
    return ref.name();
  }

  public boolean writtenBy(Actor actor) {
    return authors.contains(actor.id());
  }

  /** Refuses unless the state allows what is asked, such as "comment on". */
  public void require(boolean allowed, String doing) {
    if (!allowed) {
      throw new RefusedException(
          RefusedException.Ground.CONFLICT,
          "You cannot " + doing + " a revision whose state is " + state.code() + ".");
    }
  }

  public Change change(
      Action action, @Nullable Object before, @Nullable Object after, String reason) {
    return new Change(
        action,
        name(),
        ref.studyId(),
        ref.number(),
        Change.json(before),
        Change.json(after),
        reason,
        "",
        "");
  }
}
