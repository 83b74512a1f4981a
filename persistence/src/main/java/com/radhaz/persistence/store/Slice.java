package com.radhaz.persistence.store;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.function.Function;

/** One page of a list. Pages are numbered from 1. */
public record Slice<T>(List<T> items, int page, boolean hasNext) {
  public static final int SIZE = 50;

  public int previous() {
    return page - 1;
  }

  public int next() {
    return page + 1;
  }

  public static <E, T> Slice<T> of(PanacheQuery<E> query, int page, Function<E, T> view) {
    int first = (page - 1) * SIZE;
    // One row more than fits tells whether there is a next page, with no count.
    List<E> rows = query.range(first, first + SIZE).list();
    return new Slice<>(rows.stream().limit(SIZE).map(view).toList(), page, rows.size() > SIZE);
  }
}
