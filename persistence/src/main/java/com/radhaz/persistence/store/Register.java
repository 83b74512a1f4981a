package com.radhaz.persistence.store;

import com.radhaz.persistence.staff.Actor;

/** A list of records that engineers and managers keep: customers, projects or antennas. */
public interface Register<T> {
  Stored<T> create(Actor actor, T details);

  /** Replaces the details, unless someone has saved since {@code version}. */
  Stored<T> update(Actor actor, long id, long version, T details);

  Stored<T> get(long id);

  /** The records whose names contain the text, whatever its case. */
  Slice<Stored<T>> list(String text, int page);
}
