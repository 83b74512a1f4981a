package com.radhaz.web.startup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Crew;
import com.radhaz.web.harness.Crew.Step;
import com.radhaz.web.harness.Server;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Kills with SIGKILL while people work. -Dfaults.rounds and -Dfaults.seed change how. */
class FaultIT {
  private static final int ROUNDS = Integer.getInteger("faults.rounds", 3);
  private static final int WORKERS = 2;
  private static final List<Step> AIMS = List.of(Step.SAVE, Step.APPROVE, Step.ISSUE);

  private interface Fault {
    void strike() throws Exception;
  }

  private record Acknowledged(Step step, JsonNode revision) {}

  private final Random random = new Random(Long.getLong("faults.seed", 65));
  private final ExecutorService pool = Executors.newCachedThreadPool();
  private final Map<Long, Acknowledged> acknowledged = new ConcurrentHashMap<>();
  private final Map<Step, Long> lastNanos = new ConcurrentHashMap<>();
  private final List<Step> cutShort = Collections.synchronizedList(new ArrayList<>());
  private volatile boolean struck;
  private Server server;
  private Crew crew;

  @BeforeEach
  void start() throws Exception {
    server = new Server(Map.of("RADHAZ_ADMIN_PASSWORD", Server.PASSWORD)).ready();
    crew = Crew.hire(server);
  }

  @AfterEach
  void stop() {
    pool.shutdownNow();
    server.close();
    System.out.printf(
        "%d kills, %d studies, requests cut short: %s%n",
        ROUNDS,
        acknowledged.size(),
        cutShort.stream()
            .collect(Collectors.groupingBy(step -> step, TreeMap::new, Collectors.counting())));
  }

  @Test
  void killingRadhazLosesNothing() throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      during(AIMS.get(round % AIMS.size()), server::kill, true);
      server = new Server(Map.of("RADHAZ_DATA", server.variable("RADHAZ_DATA"))).ready();
      crew = crew.at(server);
      requireEverythingAcknowledged();
    }
  }

  @Test
  void killingPostgresLosesNothingAndServiceResumes() throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      ProcessHandle postmaster = server.postgres();
      boolean backendsToo = round % 2 == 0;
      during(
          AIMS.get(round % AIMS.size()),
          () -> {
            List<ProcessHandle> backends = backendsToo ? postmaster.children().toList() : List.of();
            postmaster.destroyForcibly();
            backends.forEach(ProcessHandle::destroyForcibly);
          },
          false);
      for (int i = 0; i < 600 && !(restarted(postmaster) && healthy()); i++) {
        Thread.sleep(100);
      }
      assertThat(restarted(postmaster)).isTrue();
      requireEverythingAcknowledged();
    }
    ProcessHandle last = server.postgres();
    server.close();
    assertThat(last.isAlive()).isFalse();
  }

  /** Strikes at a random moment of a step, judged by how long that step last took. */
  private void during(Step aim, Fault fault, boolean mayHangUp) throws Exception {
    struck = false;
    CountDownLatch begun = new CountDownLatch(WORKERS + 1);
    List<Future<Object>> workers = new ArrayList<>();
    for (int i = 0; i < WORKERS; i++) {
      workers.add(
          pool.submit(
              () -> {
                work(aim, begun, mayHangUp);
                return null;
              }));
    }
    boolean reached = begun.await(1, TimeUnit.MINUTES);
    TimeUnit.NANOSECONDS.sleep((long) (random.nextDouble() * lastNanos.getOrDefault(aim, 0L)));
    struck = true;
    fault.strike();
    for (Future<Object> worker : workers) {
      worker.get(1, TimeUnit.MINUTES);
    }
    assertThat(reached).isTrue();
  }

  private void work(Step aim, CountDownLatch begun, boolean mayHangUp) throws Exception {
    while (!struck) {
      long study = 0;
      for (Step step : EnumSet.range(Step.CREATE, aim)) {
        if (step == aim) {
          begun.countDown();
        }
        long start = System.nanoTime();
        Client.Reply reply;
        try {
          reply = crew.take(step, study);
        } catch (IOException hungUp) {
          assertThat(struck && mayHangUp).as(hungUp.toString()).isTrue();
          cutShort.add(step);
          return;
        }
        if (struck && reply.status() == 503) {
          cutShort.add(step);
          return;
        }
        JsonNode revision = reply.json(step == Step.CREATE ? 201 : 200);
        lastNanos.put(step, System.nanoTime() - start);
        study = revision.get("studyId").asLong();
        acknowledged.put(study, new Acknowledged(step, revision));
      }
    }
  }

  private void requireEverythingAcknowledged() throws Exception {
    for (Map.Entry<Long, Acknowledged> each : acknowledged.entrySet()) {
      JsonNode told = each.getValue().revision();
      JsonNode stored = crew.engineer().get(Crew.path(each.getKey())).json(200);
      if (!stored.equals(told)) {
        // The next step was stored, and the kill took its answer.
        assertThat(stored.get("version").asLong())
            .as(stored.toString())
            .isEqualTo(told.get("version").asLong() + 1);
        Step next =
            EnumSet.complementOf(EnumSet.range(Step.CREATE, each.getValue().step()))
                .iterator()
                .next();
        assertThat(stored.get("state").asText()).isEqualTo(next.state());
        each.setValue(new Acknowledged(next, stored));
      }
    }
    crew.requireNothingHalfDone();
  }

  private boolean restarted(ProcessHandle killed) {
    try {
      return server.postgres().pid() != killed.pid();
    } catch (IOException | RuntimeException notYet) {
      return false;
    }
  }

  private boolean healthy() throws Exception {
    return crew.engineer().send("GET", "/q/health/ready", "").status() == 200;
  }
}
