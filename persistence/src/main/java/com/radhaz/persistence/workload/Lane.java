package com.radhaz.persistence.workload;

import com.radhaz.persistence.store.RefusedException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Threads for heavy computation, with a short queue. Whoever finds the queue full is told at once.
 */
public final class Lane {
  private static final int AT_ONCE = 3;

  private final Semaphore places;
  private final Semaphore turns = new Semaphore(AT_ONCE, true);
  private final ForkJoinPool pool;

  Lane(int places, int threads) {
    this.places = new Semaphore(places);
    pool = new ForkJoinPool(threads);
  }

  /**
   * Reads the input on the caller's thread once it has its turn, which bounds memory, then works on
   * the lane's.
   */
  public <I, T> T run(Supplier<I> input, Function<I, T> work) {
    if (!places.tryAcquire()) {
      throw new RefusedException(
          RefusedException.Ground.THROTTLED,
          "Radhaz is busy computing other fields and maps. Try again in a few seconds.");
    }
    turns.acquireUninterruptibly();
    try {
      I read = input.get();
      // A parallel stream stays in the pool that it is started in.
      return pool.submit(() -> work.apply(read)).join();
    } finally {
      turns.release();
      places.release();
    }
  }
}
