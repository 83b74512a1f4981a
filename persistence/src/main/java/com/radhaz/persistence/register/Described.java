package com.radhaz.persistence.register;

import com.radhaz.persistence.store.Stored;

/** A row that holds one record's details. */
public interface Described<T> {
  void describe(T details);

  Stored<T> stored();
}
