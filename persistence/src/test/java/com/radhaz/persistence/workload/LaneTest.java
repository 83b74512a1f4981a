package com.radhaz.persistence.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.store.RefusedException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class LaneTest {
  @Test
  void aFullLaneRefusesAndThenServesAgain() {
    Lane lane = new Lane(1, 1);
    Semaphore started = new Semaphore(0);
    Semaphore finish = new Semaphore(0);
    var first =
        CompletableFuture.supplyAsync(
            () ->
                lane.run(
                    () -> 1,
                    one -> {
                      started.release();
                      finish.acquireUninterruptibly();
                      return one;
                    }));
    started.acquireUninterruptibly();
    assertThatThrownBy(() -> lane.run(() -> 2, two -> two))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("busy");
    finish.release();
    assertThat(first.join()).isEqualTo(1);
    assertThatThrownBy(
            () ->
                lane.run(
                    () -> 3,
                    three -> {
                      throw new InvalidInputException("points", "Too many.");
                    }))
        .isInstanceOf(InvalidInputException.class);
    int fourth = lane.run(() -> 4, four -> four);
    assertThat(fourth).isEqualTo(4);
  }
}
