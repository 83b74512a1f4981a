package com.radhaz.persistence.store;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One page of a list. Pages are numbered from 1. */
public record Slice<T>(List<T> items, int page, boolean hasNext) {
  private static final int SIZE = 50;

  public int previous() {
    return page - 1;
  }

  public int next() {
    return page + 1;
  }

  public static <E, T> Slice<T> of(PanacheQuery<E> query, int page, Function<E, T> view) {
    return fetch(
        page,
        (first, count) ->
            query.range(first, first + count - 1).<E>list().stream().map(view).toList());
  }

  public static <T> Slice<T> of(List<T> all, int page) {
    return fetch(page, (first, count) -> all.stream().skip(first).limit(count).toList());
  }

  /** A page from any source that gives a count of rows, starting at an index. */
  public static <T> Slice<T> fetch(int page, BiFunction<Integer, Integer, List<T>> source) {
    // One row more than fits tells whether there is a next page, with no count.
    List<T> rows = source.apply((page - 1) * SIZE, SIZE + 1);
    return new Slice<>(rows.stream().limit(SIZE).toList(), page, rows.size() > SIZE);
  }
}
