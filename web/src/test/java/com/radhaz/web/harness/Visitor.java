package com.radhaz.web.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Uses the pages over HTTP, with cookies and the CSRF token, and follows no redirect. */
public final class Visitor {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Server server;
  private final Map<String, String> cookies = new HashMap<>();
  private final Map<String, String> headers = new HashMap<>();

  public Visitor(Server server) {
    this.server = server;
  }

  public static Visitor signedIn(Server server, String username) throws Exception {
    Visitor visitor = new Visitor(server);
    assertThat(visitor.signIn(username, Server.PASSWORD).statusCode()).isEqualTo(303);
    return visitor;
  }

  public static String location(HttpResponse<?> response) {
    return response.headers().firstValue("Location").orElse("");
  }

  /** The same cookies, at this or another node. */
  public Visitor at(Server node) {
    Visitor copy = new Visitor(node);
    copy.cookies.putAll(cookies);
    return copy;
  }

  public Visitor header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  public HttpResponse<String> signIn(String username, String password) throws Exception {
    return post("/login", "username", username, "password", password);
  }

  public boolean isSignedIn() throws Exception {
    return get("/account").statusCode() == 200;
  }

  /** A path of this server, or a whole address. */
  public HttpResponse<String> get(String address) throws Exception {
    return send(request(address));
  }

  public HttpResponse<String> post(String path, String... namesAndValues) throws Exception {
    StringBuilder form = new StringBuilder("csrf=" + csrf());
    for (int i = 0; i < namesAndValues.length; i += 2) {
      form.append('&')
          .append(namesAndValues[i])
          .append('=')
          .append(URLEncoder.encode(namesAndValues[i + 1], StandardCharsets.UTF_8));
    }
    return postBody(
        path,
        "application/x-www-form-urlencoded",
        form.toString().getBytes(StandardCharsets.UTF_8));
  }

  public HttpResponse<String> postBody(String path, String type, byte[] body) throws Exception {
    return send(
        request(path)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  public String csrf() throws Exception {
    if (!cookies.containsKey("radhaz_csrf")) {
      get("/login");
    }
    return cookies.get("radhaz_csrf");
  }

  private HttpRequest.Builder request(String address) {
    return HttpRequest.newBuilder(
        URI.create(address.startsWith("/") ? server.url(address) : address));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    headers.forEach(request::header);
    request.header(
        "Cookie",
        cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    HttpResponse<String> response =
        HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    for (String cookie : response.headers().allValues("Set-Cookie")) {
      String[] parts = cookie.split("[=;]", -1);
      cookies.put(parts[0], parts[1]);
    }
    return response;
  }
}
