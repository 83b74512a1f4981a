package com.radhaz.web.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.UUID;

/** A script that uses the API. Bodies are JSON with single quotes. */
public record Client(Server server, String authorization) {
  public static final String STATION =
      "{'antenna':{'diameterM':2.4},'transmitter':{'powerW':40},'frequencies':[{'frequencyGHz':14.25,'gainDbi':49.2}]}";
  public static final String MEASURES =
      "['warning-signs','restricted-access','beam-path-clear','trained-personnel','transmitter-off-for-maintenance']";
  public static final String SIGNED = "{'password':'" + Server.PASSWORD + "'}";

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public record Reply(HttpResponse<byte[]> response) {
    public int status() {
      return response.statusCode();
    }

    public String text() {
      return new String(response.body(), StandardCharsets.UTF_8);
    }

    public JsonNode json(int status) throws IOException {
      assertThat(response.statusCode()).as(text()).isEqualTo(status);
      return new ObjectMapper().readTree(response.body());
    }
  }

  public static Client signIn(Server server, String username) throws Exception {
    return signIn(server, username, Server.PASSWORD);
  }

  public static Client signIn(Server server, String username, String password) throws Exception {
    return new Client(
        server,
        "Bearer " + askForToken(server, username, password, "").json(201).get("token").asText());
  }

  public static Reply askForToken(Server server, String username, String password, String body)
      throws Exception {
    String basic =
        Base64.getEncoder()
            .encodeToString((username + ":" + password).getBytes(StandardCharsets.UTF_8));
    return new Client(server, "Basic " + basic).post("/tokens", body);
  }

  /** A new member of the shared server's staff. */
  public static Client as(String role) throws Exception {
    String name = role + "-" + UUID.randomUUID();
    signIn(Server.shared(), "admin")
        .post(
            "/users",
            "{'username':'%s','displayName':'Test %s','password':'%s','roles':['%s']}"
                .formatted(name, role, Server.PASSWORD, role))
        .json(201);
    return signIn(Server.shared(), name);
  }

  /** Drafts a study for a new customer, and gives the path of its first revision. */
  public String draft(String station, String mitigations) throws Exception {
    return draftFor("Ελλάς <b>Example</b> & Co", station, mitigations);
  }

  public String draftFor(String name, String station, String mitigations) throws Exception {
    JsonNode customer = post("/customers", "{'name':'" + name + "'}").json(201).get("id");
    JsonNode project =
        post("/projects", "{'customerId':%s,'number':'P-1','name':'Uplink'}".formatted(customer))
            .json(201)
            .get("id");
    String study =
        "{'projectId':%s,'title':'Test uplink','station':%s,'mitigations':%s}"
            .formatted(project, station, mitigations);
    return "/studies/" + post("/studies", study).json(201).get("studyId") + "/revisions/1";
  }

  public String username() throws Exception {
    return get("/account").json(200).get("username").asText();
  }

  public Reply get(String path) throws Exception {
    return send("GET", "/api/v1" + path, "");
  }

  public Reply post(String path, String body) throws Exception {
    return send("POST", "/api/v1" + path, body);
  }

  public Reply put(String path, String body) throws Exception {
    return send("PUT", "/api/v1" + path, body);
  }

  public Reply send(String method, String path, String body) throws Exception {
    return sendBytes(method, path, body.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  public Reply sendBytes(String method, String path, byte[] body) throws Exception {
    return send(method, path, "application/json", body);
  }

  public Reply send(String method, String path, String type, byte[] body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server.url(path)))
            .header("Authorization", authorization)
            .header("Content-Type", type)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
            .build();
    return new Reply(HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray()));
  }
}
