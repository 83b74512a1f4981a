package com.radhaz.web.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.persistence.backup.Schema;
import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Adds this release's demo data to the backups that later releases must restore. Run it by name.
 */
class FixtureWriter {
  static final Path FIXTURES = Path.of("src/test/resources/backups");

  @Test
  void write() throws Exception {
    Path temporary = Files.createTempDirectory(Path.of("target"), "demo").toAbsolutePath();
    try (Server demo =
            new Server(Map.of("_JAVA_OPTIONS", "-Djava.io.tmpdir=" + temporary), "demo").ready();
        Stream<Path> made = Files.list(temporary)) {
      Path data =
          made.filter(path -> path.getFileName().toString().startsWith("radhaz-demo"))
              .findFirst()
              .orElseThrow();
      Path backup =
          Files.createDirectories(FIXTURES).resolve("demo-schema-" + Schema.latest() + ".zip");
      ObjectNode expected =
          new ObjectMapper().createObjectNode().put("demoPassword", demo.printedPassword());
      expected.set(
          "revisions", Exhibits.of(Client.signIn(demo, "auditor", demo.printedPassword())));
      new Server(Map.of("RADHAZ_DATA", data.toString()), "backup", backup.toString()).success();
      Files.writeString(expectedOf(backup), expected.toPrettyString() + "\n");
    }
  }

  static Path expectedOf(Path backup) {
    return Path.of(backup.toString().replace(".zip", ".json"));
  }
}
