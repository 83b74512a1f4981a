package com.radhaz.web.access;

import static com.radhaz.web.access.Person.assertStatus;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.persistence.store.Sha256;
import com.radhaz.web.harness.Browser;
import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Visitor;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AccessIT {
  private static final String NEW_PASSWORD = "another pässword, longer";

  static Server server;

  @BeforeAll
  static void start() throws Exception {
    server = Server.shared();
  }

  @Test
  void signingInLeadsBackToTheWholeAddressAndNeverAway() throws Exception {
    Person person = Person.hire("auditor");
    Visitor visitor = new Visitor(server);
    String wanted = "/studies?q=caf%C3%A9+%26+co&page=2";
    String login = Visitor.location(visitor.get(wanted));
    assertThat(visitor.get(login).body()).contains(wanted.replace("&", "&amp;"));
    Map.of(
            wanted,
            wanted,
            "//example.com",
            "/",
            "/\\example.com",
            "/",
            "/\t/example.com",
            "/",
            "https://example.com",
            "/")
        .forEach((next, expected) -> assertThat(signInTowards(person, next)).isEqualTo(expected));
  }

  @Test
  void aSignInEndsAtSignOutAtExpiryAndWithTheAccount() throws Exception {
    Person person = Person.hire("engineer");
    Visitor first = person.browser();
    Visitor copied = first.at(server);
    assertThat(copied.isSignedIn()).isTrue();
    first.post("/logout");
    assertThat(copied.isSignedIn()).isFalse();

    Visitor second = person.browser();
    Client script = person.script();
    String age =
        "update token set expires_at = expires_at - interval '%s' where staff_id = " + person.id();
    server.sql(age.formatted("11 hours 59 minutes"));
    assertThat(second.isSignedIn()).isTrue();
    server.sql(age.formatted("1 minute"));
    assertThat(second.isSignedIn()).isFalse();
    script.get("/account").json(200);
    server.sql(age.formatted("30 days"));
    script.get("/account").json(401);

    Visitor third = person.browser();
    script = person.script();
    person.change("'archived':true");
    assertThat(new Visitor(server).signIn(person.username(), Server.PASSWORD).statusCode())
        .isEqualTo(401);
    person.change("'archived':false");
    assertThat(third.isSignedIn()).isFalse();
    script.get("/account").json(401);
    assertThat(person.actions())
        .isEqualTo(
            "SIGNED_IN SIGNED_OUT SIGNED_IN TOKEN_CREATED SIGNED_IN TOKEN_CREATED SIGN_IN_FAILED");
  }

  @Test
  void changingThePasswordEndsEveryOtherWayIn() throws Exception {
    Person person = Person.hire("auditor");
    Visitor here = person.browser();
    Visitor elsewhere = here.at(server);
    Client script = person.script();
    assertStatus(
        change(here, "not the password", NEW_PASSWORD, NEW_PASSWORD), 403, "nothing was changed");
    assertStatus(change(here, Server.PASSWORD, "short", "short"), 422, "at least 12");
    assertStatus(change(here, Server.PASSWORD, NEW_PASSWORD, NEW_PASSWORD + "!"), 422, "differ");
    assertThat(elsewhere.isSignedIn()).isTrue();

    assertStatus(change(here, Server.PASSWORD, NEW_PASSWORD, NEW_PASSWORD), 303, "");
    assertThat(here.isSignedIn()).isTrue();
    assertThat(elsewhere.isSignedIn()).isFalse();
    script.get("/account").json(401);
    Client.askForToken(server, person.username(), Server.PASSWORD, "").json(401);

    script = Client.signIn(server, person.username(), NEW_PASSWORD);
    assertThat(
            script
                .post(
                    "/account/password",
                    "{'currentPassword':'%s','password':'%s'}"
                        .formatted(NEW_PASSWORD, Server.PASSWORD))
                .status())
        .isEqualTo(204);
    assertThat(here.isSignedIn()).isFalse();
    person.script().get("/account").json(200);
  }

  @Test
  void tokensAreNamedHashedListedAndRevokedByTheirOwnerAlone() throws Exception {
    Person person = Person.hire("engineer");
    JsonNode made =
        Client.askForToken(
                server, person.username(), Server.PASSWORD, "{'name':'Nightly','days':2}")
            .json(201);
    assertThat(
            Duration.between(
                Instant.parse(made.get("createdAt").asText()),
                Instant.parse(made.get("expiresAt").asText())))
        .hasDays(2);
    Client.askForToken(server, person.username(), Server.PASSWORD, "{'days':366}").json(422);
    String secret = made.get("token").asText();
    assertThat(
            server.sql("select string_agg(t::text, '') from token t")
                + server.sql("select string_agg(e::text, '') from audit_event e"))
        .contains(Sha256.of(secret))
        .doesNotContain(secret);

    Client nightly = new Client(server, "Bearer " + secret);
    Client other = person.script();
    assertThat(other.get("/tokens").json(200).at("/items/1/lastUsedAt").isNull()).isTrue();
    nightly.get("/account").json(200);
    JsonNode listed = other.get("/tokens").json(200);
    assertThat(listed.findValuesAsText("name")).containsExactly("Unnamed", "Nightly");
    assertThat(listed.at("/items/1/lastUsedAt").isTextual()).isTrue();

    String address = "/api/v1/tokens/" + made.get("id");
    Person.admin().send("DELETE", address, "").json(404);
    assertThat(other.send("DELETE", address, "").status()).isEqualTo(204);
    nightly.get("/account").json(401);
    assertThat(person.actions()).isEqualTo("TOKEN_CREATED TOKEN_CREATED TOKEN_REVOKED");
  }

  @Test
  void parallelGuessesStopAtTenAndSpareColleagues() throws Exception {
    Person person = Person.hire("engineer");
    assertThat(
            inParallel(
                12,
                () -> Client.askForToken(server, person.username(), Server.PASSWORD, "").status()))
        .containsOnly(201);
    List<Integer> guesses =
        inParallel(14, () -> Client.askForToken(server, person.username(), "a guess", "").status());
    assertThat(Collections.frequency(guesses, 401)).isEqualTo(10);
    assertThat(Collections.frequency(guesses, 429)).isEqualTo(4);

    HttpResponse<String> page =
        new Visitor(server)
            .header("X-Forwarded-For", "192.0.2.1")
            .signIn(person.username().toUpperCase(Locale.ROOT), Server.PASSWORD);
    assertStatus(page, 429, "Try again in 15 minutes");
    assertThat(page.headers().firstValueAsLong("Retry-After").orElseThrow()).isBetween(800L, 900L);
    Person.hire("engineer").browser();

    server.sql("update failed_attempt set failed_at = failed_at - interval '15 minutes'");
    person.browser();
    assertThat(person.actions().split("SIGN_IN_FAILED", -1)).hasSize(11);
  }

  @Test
  void anUnknownNameIsThrottledAlikeAndKeptOutOfTheTrail() throws Exception {
    String typed = "a password in the wrong box\0" + UUID.randomUUID();
    assertThat(inParallel(11, () -> new Visitor(server).signIn(typed, "x").statusCode()))
        .containsOnly(401, 429);
    assertThat(server.sql("select string_agg(e::text, '') from audit_event e"))
        .contains("(unknown)")
        .doesNotContain("wrong box");
  }

  @Test
  void wrongSignaturesAreAuditedThenThrottledUntilAnAdminResets() throws Exception {
    Client engineer = Person.hire("engineer").script();
    String revision = engineer.draft(Client.STATION, Client.MEASURES);
    engineer.post(revision + "/submit", "{}").json(200);
    Person person = Person.hire("manager");
    Client manager = person.script();
    assertThat(
            inParallel(
                10, () -> manager.post(revision + "/approve", "{'password':'a guess'}").status()))
        .containsOnly(403);
    Client.Reply refused = manager.post(revision + "/approve", Client.SIGNED);
    refused.json(429);
    assertThat(refused.response().headers().firstValue("Retry-After")).isPresent();
    assertThat(manager.get(revision).json(200).get("state").asText()).isEqualTo("in-review");
    JsonNode events =
        manager.get("/audit?studyId=" + revision.split("/", -1)[2]).json(200).get("items");
    assertThat(events).hasSize(12);
    assertThat(
            Stream.of("actor", "action", "revisionNumber")
                .map(name -> events.get(11).get(name).asText()))
        .containsExactly(person.username(), "signature-failed", "1");

    person.change("'password':'" + Server.PASSWORD + "'");
    manager.get("/account").json(401);
    person.script().post(revision + "/approve", Client.SIGNED).json(200);
    assertThat(engineer.get("/audit/verify").json(200).get("intact").asBoolean()).isTrue();
  }

  @Test
  void theLastAdminStays() throws Exception {
    server.sql(
        "update staff set archived = true where username <> 'admin' and id in (select staff_id from"
            + " staff_role where role = 'ADMIN')");
    ObjectNode admin = (ObjectNode) Person.admin().get("/users/1").json(200);
    assertThat(
            Person.admin()
                .put("/users/1", admin.deepCopy().put("archived", true).toString())
                .json(422)
                .toString())
        .contains("at least one admin");
    Person.admin().put("/users/1", admin.put("roles", "manager").toString()).json(422);
    assertThat(Person.admin().get("/account").json(200).get("roles").toString()).contains("admin");
  }

  @Test
  void cookiesAreSecureOnlyBehindTlsAndNeighborsCannotPost() throws Exception {
    Person person = Person.hire("auditor");
    HttpResponse<String> plain = new Visitor(server).signIn(person.username(), Server.PASSWORD);
    assertThat(plain.headers().firstValue("Set-Cookie").orElseThrow())
        .contains("HttpOnly", "SameSite=Lax")
        .doesNotContain("Secure");
    assertThat(plain.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "form-action 'self'", "frame-ancestors 'none'")
        .doesNotContain("unsafe");
    Visitor visitor = new Visitor(server).header("X-Forwarded-Proto", "https");
    for (HttpResponse<String> behindTls :
        List.of(visitor.get("/login"), visitor.signIn(person.username(), Server.PASSWORD))) {
      assertThat(behindTls.headers().firstValue("Set-Cookie").orElseThrow()).contains("; Secure");
      assertThat(behindTls.headers().firstValue("Strict-Transport-Security")).isPresent();
    }
    assertStatus(
        visitor.header("Sec-Fetch-Site", "same-site").post("/logout"),
        403,
        "did not come from this site");
  }

  @Test
  void bodiesThatWouldSwellAreRefused() throws Exception {
    String swelling = "{'" + "a".repeat(40_000) + "':[" + "0,".repeat(100_000) + "0]}";
    assertThat(Person.admin().post("/analyses", swelling).json(422).toString())
        .contains("too many values");
    assertStatus(
        new Visitor(server)
            .postBody(
                "/login",
                "application/x-www-form-urlencoded",
                "a=&".repeat(5001).getBytes(StandardCharsets.UTF_8)),
        413,
        "5000 fields");
  }

  @Test
  void theAccountPageWorksInABrowser() throws Exception {
    Person person = Person.hire("engineer");
    try (Browser browser = new Browser(server)) {
      browser.signIn(person.username());
      browser.page().navigate("/account");
      browser.fill("Token name", "Nightly <b>import</b>", "Days until it expires", "90");
      browser.press("Create token");
      Client script =
          new Client(server, "Bearer " + browser.page().locator("#secret").textContent());
      script.get("/account").json(200);
      browser.wholeShot("account");
      browser.page().setViewportSize(390, 800);
      browser.wholeShot("account-phone");
      browser.press("Revoke Nightly <b>import</b>");
      script.get("/account").json(401);
      browser.fill(
          "Current password",
          Server.PASSWORD,
          "New password",
          NEW_PASSWORD,
          "New password again",
          NEW_PASSWORD);
      browser.press("Change password");
      Client.signIn(server, person.username(), NEW_PASSWORD);
    }
  }

  private static String signInTowards(Person person, String next) {
    try {
      return Visitor.location(
          new Visitor(server)
              .post(
                  "/login",
                  "username",
                  person.username(),
                  "password",
                  Server.PASSWORD,
                  "next",
                  next));
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  private static HttpResponse<String> change(
      Visitor visitor, String current, String next, String again) throws Exception {
    return visitor.post(
        "/account/password",
        "currentPassword",
        current,
        "password",
        next,
        "repeatedPassword",
        again);
  }

  private static List<Integer> inParallel(int count, Callable<Integer> request) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(count);
    List<Integer> statuses = new ArrayList<>();
    for (Future<Integer> result : pool.invokeAll(Collections.nCopies(count, request))) {
      statuses.add(result.get());
    }
    pool.shutdown();
    return statuses;
  }
}
