package com.radhaz.web.startup;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Server;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StartupIT {
  @Test
  void theEmbeddedDatabaseIsDurableLockedAndSurvivesAKill() throws Exception {
    Server first = new Server(Map.of("RADHAZ_ADMIN_PASSWORD", Server.PASSWORD)).ready();
    Map<String, String> sameData = Map.of("RADHAZ_DATA", first.variable("RADHAZ_DATA"));
    assertThat(
            first.sql(
                "select current_setting('fsync') || ' ' || current_setting('listen_addresses')"))
        .isEqualTo("on 127.0.0.1");
    Map<String, String> wrongPassword = new HashMap<>(first.databaseLogin());
    wrongPassword.put("RADHAZ_DB_PASSWORD", "wrong");
    assertThat(new Server(wrongPassword).refusal())
        .hasLineCount(1)
        .contains("password authentication failed");
    assertThat(new Server(sameData).refusal()).hasLineCount(1).contains("another Radhaz");
    assertThat(new Server(Map.of("RADHAZ_PORT", first.variable("RADHAZ_PORT"))).refusal())
        .hasLineCount(1)
        .contains("cannot listen");
    Client admin = Client.signIn(first, "admin");
    Map<String, String> stopped = first.databaseLogin();
    first.kill();

    try (Server second = new Server(sameData).ready()) {
      Client again = new Client(second, admin.authorization());
      assertThat(again.get("/audit/verify").json(200).get("events").asInt()).isEqualTo(1);
      again.send("GET", "/q/health/ready", "").json(200);
    }
    assertThat(Path.of(first.variable("RADHAZ_DATA"), "postgres/postmaster.pid")).doesNotExist();
    assertThat(new Server(stopped).refusal()).hasLineCount(1).contains("cannot reach the database");
  }

  @Test
  void theDemoHoldsFiveStudiesAndLeavesTheDataDirectoryAlone() throws Exception {
    // The demo issues an exhibit, which must work where Java finds no fonts.
    Path noFonts =
        Files.writeString(
                Files.createTempDirectory(Path.of("target"), "home").resolve("fonts.conf"),
                "<fontconfig/>")
            .toAbsolutePath();
    try (Server demo =
        new Server(
                Map.of(
                    "FONTCONFIG_FILE",
                    noFonts.toString(),
                    "_JAVA_OPTIONS",
                    "-Duser.home=" + noFonts.getParent()),
                "demo")
            .ready()) {
      Matcher password = Pattern.compile("Password: (\\w+)").matcher(demo.output());
      assertThat(password.find()).isTrue();
      String basic =
          Base64.getEncoder()
              .encodeToString(("auditor:" + password.group(1)).getBytes(StandardCharsets.UTF_8));
      String token =
          new Client(demo, "Basic " + basic).post("/tokens", "").json(201).get("token").asText();
      assertThat(
              new Client(demo, "Bearer " + token)
                  .get("/studies")
                  .json(200)
                  .findValuesAsText("state"))
          .containsExactlyInAnyOrder("draft", "in-review", "reviewed", "approved", "issued");
      assertThat(Path.of(demo.variable("RADHAZ_DATA"))).doesNotExist();
    }
  }
}
