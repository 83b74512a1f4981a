package com.radhaz.web.reply;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.radhaz.web.harness.Browser;
import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Crew;
import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Visitor;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What people see, and keep, when the database is down, the disk is full or a sign-in ends. */
class OutageIT {
  private static final String ADDRESS = "1 \"Quoted\" <b>Street</b>\nSecond line";
  private static Server server;
  private static Crew crew;

  @BeforeAll
  static void start() throws Exception {
    server = new Server(Map.of("RADHAZ_ADMIN_PASSWORD", Server.PASSWORD)).ready();
    crew = Crew.hire(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void typingOutlastsTheDatabaseAndThenTheSignIn() throws Exception {
    try (Browser browser = new Browser(server)) {
      // A context of its own, because the harness takes a 503 for a fault.
      BrowserContext context = browser.page().context().browser().newContext();
      Page page = context.newPage();
      signIn(page);
      page.navigate(server.url("/customers/new"));
      page.getByLabel("Customer name").fill("Patient Example");
      page.getByLabel("Address").fill(ADDRESS);

      takeDatabaseDown();
      press(page, "Save");
      assertThat(page.innerText("main"))
          .contains("cannot reach its database", "Patient Example", "<b>Street</b>");
      page.screenshot(
          new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/database-down.png")));
      press(page, "Send it again");
      letDatabaseUp();

      server.sql("delete from token where kind = 'BROWSER'");
      press(page, "Send it again");
      assertThat(page.innerText("h1")).isEqualTo("Your sign-in has ended");
      page.setViewportSize(390, 800);
      page.screenshot(
          new Page.ScreenshotOptions().setPath(Path.of("target/screenshots/sign-in-ended.png")));
      signIn(context.newPage());
      press(page, "Send it again");
      assertThat(
              server.sql(
                  "select string_agg(address, '|') from customer where name = 'Patient Example'"))
          .isEqualTo(ADDRESS);

      browser.signIn("admin");
      browser.page().navigate("/backups");
      browser.press("Back up now");
      assertThat(browser.page().innerText("main")).contains("The last backup was taken");
      browser.shot("backups");
    }
  }

  @Test
  void noPasswordIsKeptAndNoOtherSitesFormIsOffered() throws Exception {
    Visitor manager = Visitor.signedIn(server, "manager");
    String approve = Crew.path(crew.studyUpTo(Crew.Step.SUBMIT)) + "/approve";
    String[] form = {"password", Server.PASSWORD};
    takeDatabaseDown();
    try {
      HttpResponse<String> own = manager.post(approve, form);
      assertThat(own.statusCode()).isEqualTo(503);
      assertThat(own.body())
          .contains("type=\"password\"", "Send it again")
          .doesNotContain(Server.PASSWORD);
      byte[] foreign = "csrf=other&reason=x".getBytes(StandardCharsets.UTF_8);
      assertThat(manager.postBody(approve, "application/x-www-form-urlencoded", foreign).body())
          .doesNotContain("<form");
      assertThat(
              manager.at(server).header("Sec-Fetch-Site", "same-site").post(approve, form).body())
          .doesNotContain("<form");
      assertThat(manager.get("/studies").body()).contains("Try again");
      Client.Reply script = crew.engineer().get("/studies");
      assertThat(script.json(503).get("detail").asText()).contains("resumes by itself");
      assertThat(script.response().headers().firstValue("Retry-After")).isPresent();
      crew.engineer().send("GET", "/q/health/ready", "").json(503);
      crew.engineer().send("GET", "/q/health/live", "").json(200);
    } finally {
      letDatabaseUp();
    }
    assertThat(manager.post(approve, form).statusCode()).isEqualTo(303);
  }

  /** PostgreSQL's own error code, raised at the write and at the commit. */
  @ParameterizedTest
  @ValueSource(strings = {"immediate", "deferred"})
  void aFullDiskIsNamedAndTheFormKept(String when) throws Exception {
    Visitor engineer = Visitor.signedIn(server, "engineer");
    server.sql(
        """
        create function full_disk() returns trigger language plpgsql as $$
        begin raise exception 'No space left on device' using errcode = 'disk_full'; end $$;
        create constraint trigger full_disk after insert on customer deferrable initially %s
        for each row execute function full_disk()
        """
            .formatted(when));
    String[] form = {"name", "Crowded " + when};
    HttpResponse<String> refused = engineer.post("/customers/new", form);
    server.sql("drop function full_disk cascade");
    assertThat(refused.statusCode()).isEqualTo(503);
    assertThat(refused.body()).contains("disk is full", "value=\"Crowded " + when + "\"");
    assertThat(engineer.post("/customers/new", form).statusCode()).isEqualTo(303);
  }

  /** With a broken setting, each restart fails until the test lets it succeed. */
  private static void takeDatabaseDown() throws Exception {
    Files.writeString(settings(), "no such setting");
    ProcessHandle postmaster = server.postgres();
    List<ProcessHandle> backends = postmaster.children().toList();
    postmaster.destroyForcibly();
    backends.forEach(ProcessHandle::destroyForcibly);
  }

  private static void letDatabaseUp() throws Exception {
    Files.writeString(settings(), "");
    for (int i = 0; i < 300 && crew.engineer().get("/studies").status() != 200; i++) {
      Thread.sleep(100);
    }
  }

  private static Path settings() {
    return Path.of(server.variable("RADHAZ_DATA"), "postgres/postgresql.auto.conf");
  }

  private static void signIn(Page page) {
    page.navigate(server.url("/login"));
    page.fill("[name=username]", "engineer");
    page.fill("[name=password]", Server.PASSWORD);
    press(page, "Sign in");
  }

  private static void press(Page page, String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button).setExact(true))
        .click();
    page.waitForLoadState();
  }
}
