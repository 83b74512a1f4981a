package com.radhaz.web.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Visitor;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Times imports over HTTP, on a server with the launcher's heap. Run it by name. */
class ImportBenchmark {
  private Client engineer;

  @Test
  void antennasAndStations() throws Exception {
    // The harness turns the optimizing compiler off for quick starts; the launcher does not.
    Server.shared(Map.of("_JAVA_OPTIONS", "-XX:TieredStopAtLevel=4 -Xmx384m -XX:+UseSerialGC"));
    engineer = Client.as("engineer");
    time(
        "10,000 antennas, first request after start",
        "/antennas/import",
        antennas("Cold", 10_000, 49.1),
        "10000/0/0");
    time(
        "10,000 antennas, each corrected",
        "/antennas/import",
        antennas("Cold", 10_000, 49.0),
        "0/10000/0");
    searchThePicker();
    byte[] workbook = engineer.get("/antennas.xlsx").response().body();
    time(
        "10,000 antennas, unchanged, from their XLSX export",
        "/antennas/import",
        workbook,
        "0/0/10000");
    for (int count : List.of(5000, 10_000, 20_000, 50_000)) {
      time(
          count + " antennas",
          "/antennas/import",
          antennas("Lot " + count, count, 49.1),
          count + "/0/0");
    }
    for (int count : List.of(500, 5000)) {
      String stations =
          IntStream.range(0, count)
              .mapToObj(i -> "Terminal " + i + ",1.2,14.25,43.2,4,35,-97,101W\n")
              .collect(
                  Collectors.joining(
                      "",
                      "Title,Diameter,Frequency,Gain,Power,Latitude,Longitude,Satellite"
                          + " longitudes\n",
                      ""));
      time(
          count + " stations",
          "/stations/import?projectId=" + Uploads.project(engineer, "Example " + count),
          stations.getBytes(StandardCharsets.UTF_8),
          count + "/0/0");
    }
  }

  private static void searchThePicker() throws Exception {
    Visitor visitor = Visitor.signedIn(Server.shared(), "admin");
    double[] millis = new double[21];
    for (int i = 0; i < millis.length; i++) {
      long start = System.nanoTime();
      assertThat(
              visitor
                  .get("/pickers/catalogAntennaId?find.catalogAntennaId=model+" + (i + 1))
                  .body())
          .contains("Cold Model");
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf("A search of the editor's picker: %.0f ms%n", millis[millis.length / 2]);
  }

  /** Two frequencies, and so two rows, for each. */
  private static byte[] antennas(String maker, int count, double dbi) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> ("@,2.4,14.0," + dbi + "\n@,2.4,14.5,49.4\n").replace("@", maker + ",Model " + i))
        .collect(Collectors.joining("", Uploads.HEADINGS + "\n", ""))
        .getBytes(StandardCharsets.UTF_8);
  }

  private void time(String what, String route, byte[] file, String counts) throws Exception {
    long start = System.nanoTime();
    Client.Reply reply = Uploads.post(engineer, route, file);
    System.out.printf("%s: %.1f s%n", what, (System.nanoTime() - start) / 1e9);
    assertThat(Uploads.counts(reply)).isEqualTo(counts);
  }
}
