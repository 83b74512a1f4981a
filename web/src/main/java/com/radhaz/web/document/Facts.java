package com.radhaz.web.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a table of labelled values, leaving out those that are not there. */
public final class Facts {
  private final List<List<Cell>> rows = new ArrayList<>();

  public Facts add(String label, String value) {
    if (!value.isEmpty()) {
      rows.add(List.of(Cell.of(label), Cell.of(value)));
    }
    return this;
  }

  public <T> Facts add(String label, @Nullable T value, Function<T, String> show) {
    return value == null ? this : add(label, show.apply(value));
  }

  public Block toBlock() {
    return new Block.Grid(List.of(), List.copyOf(rows));
  }
}
