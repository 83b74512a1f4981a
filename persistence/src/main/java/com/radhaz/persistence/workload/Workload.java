package com.radhaz.persistence.workload;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Where fields and maps are computed. Pages, revisions and the points that scripts ask for each
 * have a lane, so that none holds up another.
 */
@Singleton
public class Workload {
  private static final int THREADS = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
  private static final int REMEMBERED = 24;

  private final Lane onRequest = new Lane(40, THREADS);

  private final Lane forScripts = new Lane(40, THREADS);
  // Those who wait here hold a database connection.
  private final Lane forRevisions = new Lane(12, THREADS);

  private final Map<Object, Object> recent = new LinkedHashMap<>(REMEMBERED, 0.75f, true);

  public Lane onRequest() {
    return onRequest;
  }

  public Lane forScripts() {
    return forScripts;
  }

  public Lane forRevisions() {
    return forRevisions;
  }

  /** Computes a result, unless one was lately computed from an equal input. */
  public <I, T> T remember(Lane lane, I input, Class<T> type, Function<I, T> work) {
    Object known;
    synchronized (recent) {
      known = recent.get(input);
    }
    if (known != null) {
      return type.cast(known);
    }
    T result = lane.run(() -> input, work);
    synchronized (recent) {
      recent.put(input, result);
      if (recent.size() > REMEMBERED) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return result;
  }
}
