package com.radhaz.web.speed;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints the figures in docs/speed.md. Run it by name, on Linux. A wrong answer fails it; a slow
 * one does not. After {@code generate}, each stage also runs alone.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SpeedBenchmark {
  private static final List<Size> SIZES = List.of(Size.SMALL, Size.LARGE);

  @BeforeAll
  static void build() throws Exception {
    Server.launched(Map.of(), "build").success();
  }

  @Test
  @Order(1)
  void generate() throws Exception {
    for (Size size : SIZES) {
      assertThat(new ProcessBuilder("rm", "-rf", size.home().toString()).start().waitFor())
          .isZero();
      FirmGenerator.generate(size);
    }
  }

  @Test
  @Order(2)
  void pages() throws Exception {
    Workday large = Workday.at(Size.LARGE);
    Workday small = Workday.at(Size.SMALL);
    System.out.printf(
        "%-24s %8s %8s %8s %10s %6s%n", "ms", "requests", "median", "p95", "p95 small", "ratio");
    for (String kind : large.kinds()) {
      compare(kind, kind::equals, small, large);
    }
    compare("all but live", kind -> !kind.equals(Person.LIVE), small, large);
    System.out.printf("memory: %d MB; small: %d MB%n", large.megabytes(), small.megabytes());
  }

  @Test
  @Order(3)
  void start() throws Exception {
    double[] seconds = new double[5];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = secondsToFirstPage(Size.LARGE.variables());
    }
    Arrays.sort(seconds);
    System.out.printf(
        "start: median %.1f s, slowest %.1f s; with a database to create %.1f s%n",
        seconds[2], seconds[4], secondsToFirstPage(Map.of()));
  }

  @Test
  @Order(4)
  void commands(@TempDir Path place) throws Exception {
    for (Size size : SIZES) {
      Path backup = place.resolve(size.revisions() + ".zip");
      time(size, size.variables(), "verify");
      time(size, size.variables(), "backup", backup.toString());
      time(size, Map.of("RADHAZ_DATA", backup + " restored"), "restore", backup.toString());
    }
  }

  /** The process's peak resident set, or 0 once it has ended. */
  static long peakMegabytes(Server server) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+) kB")
              .matcher(Files.readString(Path.of("/proc/" + server.process().pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) * 1024 / 1_000_000 : 0;
    } catch (IOException ended) {
      return 0;
    }
  }

  private static void compare(String name, Predicate<String> kind, Workday small, Workday large) {
    double[] millis = large.millis(kind);
    double before = percentile(small.millis(kind), 95);
    double after = percentile(millis, 95);
    System.out.printf(
        "%-24s %8d %8.0f %8.0f %10.0f %6.2f%n",
        name, millis.length, percentile(millis, 50), after, before, after / before);
  }

  private static double percentile(double[] sorted, int percent) {
    return sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
  }

  private static double secondsToFirstPage(Map<String, String> variables) throws Exception {
    long start = System.nanoTime();
    try (Server server = Server.launched(variables).ready()) {
      assertThat(new Visitor(server).get("/login").statusCode()).isEqualTo(200);
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private static void time(Size size, Map<String, String> variables, String... command)
      throws Exception {
    long start = System.nanoTime();
    Server process = Server.launched(variables, command);
    long megabytes = 0;
    while (process.process().isAlive()) {
      megabytes = Math.max(megabytes, peakMegabytes(process));
      Thread.sleep(100);
    }
    System.out.printf(
        "%s at %,d revisions: %.1f s, %d MB. %s%n",
        command[0],
        size.revisions(),
        (System.nanoTime() - start) / 1e9,
        megabytes,
        process.success().replace('\n', ' '));
  }
}
