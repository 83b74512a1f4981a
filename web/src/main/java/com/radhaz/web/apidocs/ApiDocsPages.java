package com.radhaz.web.apidocs;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.persistence.store.Json;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import com.radhaz.web.document.Facts;
import com.radhaz.web.reply.Api;
import com.radhaz.web.reply.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The API's reference, for people and for tools. It holds none of the firm's data, so it is open.
 */
@Path("/")
public class ApiDocsPages {
  /**
   * A route or a named shape on the page.
   *
   * @param code the curl command of a route, or the example of a shape
   * @param answer an example of a route's answer, unless a block links to its shape
   */
  public record Entry(
      String id,
      String method,
      String title,
      String does,
      List<Block> blocks,
      String code,
      String answer) {}

  /** Entries under one heading. */
  public record Group(String title, List<Entry> entries) {}

  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance apidocs(String introduction, List<Group> groups, Block failures);
  }

  private final Reference reference = Reference.load();
  private final Shapes shapes = reference.shapes();

  @GET
  @Path("openapi.json")
  public Response document() {
    return Api.ok(OpenApi.of(reference));
  }

  @GET
  @Path("api-docs")
  public Response page() {
    List<Group> groups = new ArrayList<>();
    reference.operations().stream()
        .collect(
            Collectors.groupingBy(
                Operation::group,
                LinkedHashMap::new,
                Collectors.mapping(this::route, Collectors.toList())))
        .forEach((title, entries) -> groups.add(new Group(title, entries)));
    groups.add(
        new Group(
            "Shapes",
            shapes.named().properties().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(
                    shape ->
                        new Entry(
                            shape.getKey(),
                            "",
                            shape.getKey(),
                            "",
                            List.of(table(shape.getValue())),
                            example(shape.getValue()),
                            ""))
                .toList()));
    Facts failures = new Facts();
    OpenApi.FAILURES.forEach((status, meaning) -> failures.add(status.toString(), meaning));
    return Pages.html(200, Templates.apidocs(Reference.INTRODUCTION, groups, failures.toBlock()));
  }

  private Entry route(Operation operation) {
    List<List<Cell>> facts = new ArrayList<>();
    facts.add(List.of(Cell.of("Who"), Cell.of(operation.who().label())));
    operation
        .query()
        .forEach(
            (name, meaning) -> facts.add(List.of(Cell.of("?" + name + "="), Cell.of(meaning))));
    operation
        .variables()
        .forEach(
            (name, values) -> {
              if (!values.isEmpty()) {
                facts.add(List.of(Cell.of("{" + name + "}"), Cell.of(String.join(", ", values))));
              }
            });
    facts.add(
        List.of(
            Cell.of("Sends"),
            operation.multipart()
                ? Cell.of("a multipart form, as below")
                : body(operation.sends())));
    facts.add(List.of(Cell.of("Answers " + operation.status()), body(operation.gives())));
    List<Block> blocks = new ArrayList<>();
    if (!operation.note().isEmpty()) {
      blocks.add(new Block.Paragraph(operation.note()));
    }
    blocks.add(new Block.Grid(List.of(), facts));
    if (operation.sends().isObject() && !operation.sends().isEmpty()) {
      blocks.add(table(operation.sends()));
    }
    return new Entry(
        operation.id(),
        operation.method(),
        operation.path(),
        operation.does(),
        blocks,
        curl(operation),
        operation.gives().isObject() ? example(operation.gives()) : "");
  }

  private String curl(Operation operation) {
    String login =
        operation.who() == Audience.ANYONE ? "-u USERNAME" : "-H \"Authorization: Bearer $TOKEN\"";
    String body =
        operation.multipart()
            ? Json.fields(shapes.example(operation.sends(), false)).entrySet().stream()
                .map(field -> " \\\n  -F '" + field + "'")
                .collect(Collectors.joining())
            : Operation.isJson(operation.sends())
                ? " \\\n  -d '" + example(operation.sends()) + "'"
                : Operation.isFile(operation.sends()) ? " \\\n  --data-binary @FILE" : "";
    return "curl %s%s \\\n  \"$RADHAZ_URL%s%s\"%s%s"
        .formatted(
            operation.method().equals("GET") ? "" : "-X " + operation.method() + " ",
            login,
            Operation.BASE,
            operation.examplePath(),
            Operation.isFile(operation.gives()) ? " -o FILE" : "",
            body);
  }

  private static Cell body(JsonNode body) {
    String name = Shapes.name(body);
    return !name.isEmpty()
        ? Cell.link(name, "#" + name)
        : Cell.of(
            body.isMissingNode()
                ? "no body"
                : Operation.isFile(body) ? "a file, " + body.asText() : "JSON, as below");
  }

  private Block table(JsonNode shape) {
    return new Block.Grid(List.of("Field", "Holds"), shapes.rows("", shape));
  }

  private String example(JsonNode shape) {
    return shapes.example(shape, false).toPrettyString().replace("\" : ", "\": ");
  }
}
