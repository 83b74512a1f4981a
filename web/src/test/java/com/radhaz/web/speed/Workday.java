package com.radhaz.web.speed;

import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Crew;
import com.radhaz.web.harness.Server;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What fifty people waited for, while a study went from draft to issue every five seconds.
 *
 * @param megabytes the most memory that the Java process ever held
 */
record Workday(List<Person.Timing> timings, long megabytes) {
  private static final Duration WARM_UP = Duration.ofSeconds(60);
  private static final Duration MEASURED =
      Duration.ofSeconds(Long.getLong("benchmark.seconds", 60));

  static Workday at(Size size) throws Exception {
    ExecutorService pool = Executors.newCachedThreadPool();
    try (Server server = Server.launched(size.variables()).ready()) {
      Crew crew = new Crew(Client.signIn(server, "engineer"), Client.signIn(server, "manager"), 1);
      List<Person> people = new ArrayList<>();
      for (int i = 0; i < Size.PEOPLE; i++) {
        people.add(new Person(size, i, crew));
      }
      long warm = System.nanoTime() + WARM_UP.toNanos();
      for (int i = 0; System.nanoTime() < warm; i++) {
        people.get(i % people.size()).act();
        if (i % 200 == 0) {
          crew.studyUpTo(Crew.Step.ISSUE);
        }
      }

      Queue<Person.Timing> timings = new ConcurrentLinkedQueue<>();
      long end = System.nanoTime() + MEASURED.toNanos();
      List<Callable<Object>> work = new ArrayList<>();
      for (Person person : people) {
        work.add(() -> repeat(end, person::pauseMillis, () -> timings.add(person.act())));
      }
      work.add(() -> repeat(end, () -> 5000L, () -> crew.studyUpTo(Crew.Step.ISSUE)));
      for (Future<Object> done : pool.invokeAll(work)) {
        done.get();
      }
      return new Workday(List.copyOf(timings), SpeedBenchmark.peakMegabytes(server));
    } finally {
      pool.shutdownNow();
    }
  }

  List<String> kinds() {
    return timings.stream().map(Person.Timing::kind).distinct().sorted().toList();
  }

  double[] millis(Predicate<String> kind) {
    return timings.stream()
        .filter(timing -> kind.test(timing.kind()))
        .mapToDouble(Person.Timing::millis)
        .sorted()
        .toArray();
  }

  private static Object repeat(long end, Supplier<Long> pauseMillis, Callable<Object> act)
      throws Exception {
    for (Thread.sleep(pauseMillis.get());
        System.nanoTime() < end;
        Thread.sleep(pauseMillis.get())) {
      act.call();
    }
    return null;
  }
}
