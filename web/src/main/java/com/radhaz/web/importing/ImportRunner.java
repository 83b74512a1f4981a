package com.radhaz.web.importing;

import com.radhaz.persistence.register.ImportJob;
import com.radhaz.persistence.register.ImportJobs;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.web.reply.Problem;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ManagedContext;
import io.quarkus.logging.Log;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Runs the page's imports behind its progress bar. */
@Singleton
class ImportRunner {
  /** A small import is over by then, and needs no progress bar. */
  private static final long PATIENCE_MILLIS = 800;

  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  private final Set<ImportJob> queued = ConcurrentHashMap.newKeySet();

  @Inject Importer importer;
  @Inject ImportJobs jobs;

  /**
   * Imports the file, provided that this still does what the preview with that fingerprint said.
   */
  void start(Actor actor, ImportJob job, String fingerprint) {
    jobs.progress(job, 0, 0);
    queued.add(job);
    CompletableFuture.supplyAsync(() -> run(actor, job, fingerprint), worker)
        .completeOnTimeout(false, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
        .join();
  }

  @PreDestroy
  void stop() {
    worker.shutdownNow();
  }

  private boolean run(Actor actor, ImportJob job, String fingerprint) {
    ManagedContext request = Arc.container().requestContext();
    request.activate();
    try {
      queued.remove(job);
      if (!jobs.get(actor, job.id()).choices().equals(job.choices())) {
        // It waited so long that its owner has gone back and chosen otherwise.
        return false;
      }
      importer.run(actor, job.kind(), jobs.file(job), job.choices(), watcher(job, fingerprint));
      return true;
    } catch (RuntimeException failure) {
      Problem problem = Problem.of(failure);
      jobs.fail(job, "Nothing was imported. " + problem.reasons().get(0));
      return false;
    } finally {
      request.terminate();
    }
  }

  private Importer.Watcher watcher(ImportJob job, String fingerprint) {
    return new Importer.Watcher() {
      @Override
      public void planned(ImportReport preview) {
        if (!preview.fingerprint().equals(fingerprint)) {
          throw new RefusedException(
              RefusedException.Ground.CONFLICT,
              "The records changed after your preview. Look at it again.");
        }
      }

      @Override
      public void progress(int done, int total) {
        try {
          jobs.progress(job, done, total);
          queued.forEach(waiting -> jobs.progress(waiting, 0, 0));
        } catch (RuntimeException noConnection) {
          // Writers who wait for this import can hold every connection; that must not undo it.
          Log.warnf("An import's progress was not saved: %s", noConnection.getMessage());
        }
      }

      @Override
      public void finished(ImportReport report) {
        jobs.finish(job, Json.write(report));
      }
    };
  }
}
