package com.radhaz.web.apidocs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.persistence.staff.Role;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes the API's description as an OpenAPI 3.1 document. */
final class OpenApi {
  static final SortedMap<Integer, String> FAILURES =
      Collections.unmodifiableSortedMap(
          new TreeMap<>(
              Map.of(
                  401,
                  "The token or the password is missing, wrong or expired.",
                  403,
                  "The role does not allow it, or a rule of the workflow forbids it.",
                  404,
                  "There is no such record.",
                  409,
                  "The record is in the wrong state, or the version is stale.",
                  413,
                  "The body is over the limit.",
                  422,
                  "The input is wrong; errors names each field.",
                  429,
                  "Too many wrong passwords or long calculations; Retry-After gives the seconds to"
                      + " wait.",
                  503,
                  "The database is down or its disk is full; try again.")));

  private final Shapes shapes;
  private final ObjectNode document = JsonNodeFactory.instance.objectNode();

  private OpenApi(Shapes shapes) {
    this.shapes = shapes;
  }

  static ObjectNode of(Reference reference) {
    OpenApi writer = new OpenApi(reference.shapes());
    writer.begin();
    reference.operations().forEach(writer::add);
    return writer.document;
  }

  private void begin() {
    document
        .put("openapi", "3.1.0")
        .putObject("info")
        .put("title", "Radhaz")
        .put("version", "1")
        .put("description", Reference.INTRODUCTION);
    document.putArray("servers").addObject().put("url", Operation.BASE);
    document.putObject("paths");
    for (String scheme : List.of("basic", "bearer")) {
      component("securitySchemes", scheme).put("type", "http").put("scheme", scheme);
    }
    shapes
        .named()
        .properties()
        .forEach(
            shape -> component("schemas", shape.getKey()).setAll(shapes.schema(shape.getValue())));
    FAILURES.forEach(
        (status, meaning) ->
            describe(
                component("responses", "Problem" + status).put("description", meaning),
                JsonNodeFactory.instance.textNode("$Problem"),
                "application/problem+json"));
  }

  private void add(Operation operation) {
    ObjectNode json =
        document
            .withObjectProperty("paths")
            .withObjectProperty(operation.path())
            .putObject(operation.method().toLowerCase(Locale.ROOT))
            .put("operationId", operation.id())
            .put("summary", operation.does())
            .put("description", (operation.who().label() + ". " + operation.note()).strip());
    json.putArray("tags").add(operation.group());
    json.putArray("security")
        .addObject()
        .putArray(operation.who() == Audience.ANYONE ? "basic" : "bearer");
    operation.who().roles().stream().map(Role::code).forEach(json.putArray("x-roles")::add);
    operation
        .variables()
        .forEach(
            (name, values) -> {
              ObjectNode schema =
                  parameter(json, name, "path")
                      .put("required", true)
                      .putObject("schema")
                      .put(
                          "type",
                          values.isEmpty() && !name.equals(Operation.HASH) ? "integer" : "string");
              values.forEach(value -> schema.withArrayProperty("enum").add(value));
            });
    operation
        .query()
        .forEach(
            (name, meaning) ->
                parameter(json, name, "query")
                    .put("description", meaning)
                    .putObject("schema")
                    .put("type", "string"));
    if (!operation.sends().isMissingNode()) {
      describe(
          json.putObject("requestBody"),
          operation.sends(),
          operation.multipart() ? MediaType.MULTIPART_FORM_DATA : MediaType.APPLICATION_JSON);
    }
    ObjectNode responses = json.putObject("responses");
    describe(
        responses
            .putObject(Integer.toString(operation.status()))
            .put(
                "description",
                Response.Status.fromStatusCode(operation.status()).getReasonPhrase()),
        operation.gives(),
        MediaType.APPLICATION_JSON);
    FAILURES.keySet().stream()
        .filter(status -> canFail(operation, status))
        .forEach(
            status ->
                responses
                    .putObject(status.toString())
                    .put("$ref", "#/components/responses/Problem" + status));
  }

  private static boolean canFail(Operation operation, int status) {
    boolean changes = !operation.method().equals("GET");
    return switch (status) {
      case 403 -> changes || operation.who() != Audience.STAFF;
      case 409, 413 -> changes;
      case 429 ->
          operation.who() == Audience.ANYONE
              || operation.path().matches(".*/(approve|password|diffraction)");
      default -> true;
    };
  }

  private void describe(ObjectNode message, JsonNode body, String jsonType) {
    if (Operation.isFile(body)) {
      message
          .putObject("content")
          .putObject(body.asText())
          .putObject("schema")
          .put("type", "string")
          .put("format", "binary");
    } else if (Operation.isJson(body)) {
      ObjectNode media = message.putObject("content").putObject(jsonType);
      media.set("schema", shapes.schema(body));
      String name = Shapes.name(body);
      if (name.isEmpty()) {
        media.set("example", shapes.example(body, false));
      } else {
        component("examples", name).set("value", shapes.example(body, false));
        media.putObject("examples").putObject(name).put("$ref", "#/components/examples/" + name);
      }
    }
  }

  private ObjectNode component(String kind, String name) {
    return document
        .withObjectProperty("components")
        .withObjectProperty(kind)
        .withObjectProperty(name);
  }

  private static ObjectNode parameter(ObjectNode operation, String name, String place) {
    return operation.withArrayProperty("parameters").addObject().put("name", name).put("in", place);
  }
}
