package com.radhaz.web.startup;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.web.harness.Crew;
import com.radhaz.web.harness.Crew.Step;
import com.radhaz.web.harness.ExternalDatabase;
import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Visitor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class TwoNodesIT {
  @Test
  void twoNodesStartTogetherAndRacesBetweenThemHaveOneWinner() throws Exception {
    ExternalDatabase database = ExternalDatabase.create();
    assertThat(database.sql("show is_superuser")).isEqualTo("off");
    Map<String, String> settings = new HashMap<>(database.variables());
    settings.put("RADHAZ_ADMIN_PASSWORD", Server.PASSWORD);
    ExecutorService pool = Executors.newCachedThreadPool();
    try (Server one = new Server(settings);
        Server two = new Server(settings)) {
      Crew first = Crew.hire(one.ready());
      Crew second = first.at(two.ready());

      List<Long> studies = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        studies.add((i % 2 == 0 ? first : second).studyUpTo(Step.SUBMIT));
      }
      for (Step step : List.of(Step.APPROVE, Step.ISSUE)) {
        // All studies at once, so that the nodes also race for the end of the chain.
        List<Callable<Integer>> race = new ArrayList<>();
        for (long study : studies) {
          race.add(() -> first.take(step, study).status());
          race.add(() -> second.take(step, study).status());
        }
        List<Future<Integer>> results = pool.invokeAll(race);
        for (int i = 0; i < results.size(); i += 2) {
          assertThat(List.of(results.get(i).get(), results.get(i + 1).get()))
              .containsExactlyInAnyOrder(200, 409);
        }
      }
      second.requireNothingHalfDone();
      String pdf = Crew.path(studies.get(0)) + "/exhibit.pdf";
      assertThat(second.engineer().get(pdf).response().body())
          .isEqualTo(first.engineer().get(pdf).response().body());

      // A sign-in and a form from one node count on the other.
      Visitor visitor = Visitor.signedIn(one, "engineer");
      assertThat(visitor.at(two).post("/customers/new", "name", "Second node").statusCode())
          .isEqualTo(303);
      assertThat(visitor.get("/customers").body()).contains("Second node");

      assertThat(visitor.get("/q/metrics").body())
          .contains(
              "http_server_requests_seconds_count",
              "jvm_memory_used_bytes",
              "agroal_active_count",
              "radhaz_backup_last_seconds 0.0");
      assertThat(Visitor.signedIn(two, "admin").get("/backups").body())
          .contains("Daily backups are off");
    } finally {
      pool.shutdownNow();
    }
  }
}
