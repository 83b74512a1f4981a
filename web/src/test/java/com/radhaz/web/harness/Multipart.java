package com.radhaz.web.harness;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;

/** Uploads a file with some fields to the API, as {@code curl -F} does. */
public final class Multipart {
  private static final String BOUNDARY = "radhaz-test-boundary";
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Multipart() {}

  public static Client.Reply post(
      Client client, String path, String field, String name, byte[] file, String... namesAndValues)
      throws Exception {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    String part = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"";
    StringBuilder head = new StringBuilder();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      head.append(part + namesAndValues[i] + "\"\r\n\r\n" + namesAndValues[i + 1] + "\r\n");
    }
    head.append(
        part
            + field
            + "\"; filename=\""
            + name
            + "\"\r\nContent-Type: application/octet-stream\r\n\r\n");
    body.writeBytes(head.toString().getBytes(StandardCharsets.UTF_8));
    body.writeBytes(file);
    body.writeBytes(("\r\n--" + BOUNDARY + "--\r\n").getBytes(StandardCharsets.UTF_8));
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(client.server().url("/api/v1" + path)))
            .header("Authorization", client.authorization())
            .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()))
            .build();
    return new Client.Reply(HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray()));
  }
}
