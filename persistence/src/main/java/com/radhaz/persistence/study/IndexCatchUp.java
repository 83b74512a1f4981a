package com.radhaz.persistence.study;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** After an upgrade, brings the index up to date while Radhaz already serves. */
@ApplicationScoped
public class IndexCatchUp {
  /** Enough that a firm of ordinary size is complete before the first page. */
  private static final int BATCH = 200;

  private static final Duration PAUSE = Duration.ofMinutes(1);

  @Inject StudyIndex index;

  private volatile boolean stopping;
  private volatile boolean complete;

  /** Until it is, lists can miss studies. */
  public boolean complete() {
    return complete;
  }

  void start(@Observes StartupEvent event) {
    step();
    Thread rest = new Thread(this::finish, "index-catch-up");
    rest.setDaemon(true);
    rest.start();
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  private void finish() {
    while (!complete && !stopping) {
      try {
        if (step()) {
          continue;
        }
      } catch (RuntimeException failure) {
        Log.warnf("Indexing waits for the database: %s", failure.getMessage());
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /** A study that cannot be read must not keep Radhaz from starting and saying what is broken. */
  private boolean step() {
    List<Long> behind = index.behind(BATCH);
    int done = 0;
    for (long study : behind) {
      try {
        if (!stopping) {
          index.rebuild(study);
          done++;
        }
      } catch (RuntimeException failure) {
        Log.error("Study " + study + " could not be indexed", failure);
      }
    }
    complete = done == behind.size() && done < BATCH;
    return done > 0;
  }
}
