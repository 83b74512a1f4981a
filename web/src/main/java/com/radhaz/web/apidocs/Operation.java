package com.radhaz.web.apidocs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.core.input.Coded;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One route of the API, as routes.yaml describes it.
 *
 * @param query each parameter's meaning
 * @param sends a shape, the media type of a file, or missing; so is {@code gives}
 */
record Operation(
    String group,
    String method,
    String template,
    String does,
    String note,
    Audience who,
    Map<String, String> query,
    JsonNode sends,
    boolean multipart,
    int status,
    JsonNode gives) {
  static final String BASE = "/api/v1";

  /** The one variable of a path that is neither a number nor one of a list. */
  static final String HASH = "sha256";

  private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)(?::([^}]+))?}");
  private static final Set<String> KEYS =
      Set.of("does", "note", "who", "query", "sends", "uploads", "status", "gives", "lists");

  static Operation read(String group, String route, JsonNode entry) {
    if (!entry.properties().stream().allMatch(field -> KEYS.contains(field.getKey()))) {
      throw new IllegalStateException(route + " may have only the keys " + KEYS);
    }
    Map<String, String> query = new LinkedHashMap<>();
    entry
        .path("query")
        .properties()
        .forEach(each -> query.put(each.getKey(), each.getValue().asText()));
    JsonNode gives = entry.path("gives");
    if (entry.has("lists")) {
      query.put("page", "from 1; each page has 50 items");
      ObjectNode page = JsonNodeFactory.instance.objectNode();
      page.putArray("items!").add(entry.get("lists"));
      gives = page.put("next", BASE + example(route.split(" ", 2)[1]) + "?page=2");
    }
    String[] parts = route.split(" ", 2);
    return new Operation(
        group,
        parts[0],
        parts[1],
        entry.required("does").asText(),
        entry.path("note").asText(),
        Coded.find(Audience.class, entry.path("who").asText("staff")).orElseThrow(),
        query,
        entry.has("uploads") ? entry.get("uploads") : entry.path("sends"),
        entry.has("uploads"),
        entry.path("status").asInt(gives.isMissingNode() ? 204 : 200),
        gives);
  }

  static boolean isFile(JsonNode body) {
    return body.isTextual() && Shapes.name(body).isEmpty();
  }

  static boolean isJson(JsonNode body) {
    return !body.isMissingNode() && !isFile(body);
  }

  /** A name for code generators and for links, such as {@code get-customers-id}. */
  String id() {
    return (method + path())
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\W+", "-")
        .replaceFirst("-$", "");
  }

  /** The path as OpenAPI writes it. */
  String path() {
    return VARIABLE.matcher(template).replaceAll("{$1}");
  }

  String examplePath() {
    return example(template);
  }

  /** Each variable of the path, with its values if they are listed. */
  Map<String, List<String>> variables() {
    Map<String, List<String>> variables = new LinkedHashMap<>();
    VARIABLE
        .matcher(template)
        .results()
        .forEach(
            match ->
                variables.put(
                    match.group(1),
                    match.group(2) == null ? List.of() : List.of(match.group(2).split("\\|", -1))));
    return variables;
  }

  private static String example(String template) {
    return VARIABLE
        .matcher(template)
        .replaceAll(
            match ->
                match.group(2) != null
                    ? match.group(2).split("\\|", 2)[0]
                    : match.group(1).equals(HASH) ? "HASH" : "1");
  }
}
