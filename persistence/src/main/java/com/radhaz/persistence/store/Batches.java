package com.radhaz.persistence.store;

import java.util.List;
import java.util.stream.IntStream;

/** Cuts a long list into pieces that one statement can take. */
public final class Batches {
  private static final int SIZE = 1000;

  private Batches() {}

  public static <T> List<List<T>> of(List<T> all) {
    return IntStream.iterate(0, first -> first < all.size(), first -> first + SIZE)
        .mapToObj(first -> all.subList(first, Math.min(all.size(), first + SIZE)))
        .toList();
  }
}
