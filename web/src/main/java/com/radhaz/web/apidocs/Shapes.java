package com.radhaz.web.apidocs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.core.analysis.Analyzer;
import com.radhaz.core.input.Coded;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.station.Station;
import com.radhaz.persistence.store.Json;
import com.radhaz.web.document.Cell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the notation that shapes.yaml describes into JSON schemas and examples. */
final class Shapes {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final ObjectNode named;

  Shapes(ObjectNode named) {
    this.named = named;
    // The analysis is too large to keep by hand, so its shape is that of a real one.
    Station station =
        FieldReader.read(Json.fields(example(named.required("Station"), false)), Station::read);
    named.set("Analysis", Json.tree(Analyzer.analyze(station)));
  }

  ObjectNode named() {
    return named;
  }

  /** The name that a shape refers to; empty if it is spelled out. */
  static String name(JsonNode shape) {
    return shape.asText().startsWith("$") ? shape.asText().substring(1) : "";
  }

  /** An example that works; or, with everything, one that has the rare fields too. */
  JsonNode example(JsonNode shape, boolean everything) {
    if (!name(shape).isEmpty()) {
      return example(named.required(name(shape)), everything);
    }
    if (shape.isArray()) {
      ArrayNode items = NODES.arrayNode();
      shape.forEach(item -> items.add(example(item, everything)));
      return items;
    }
    if (shape.isObject()) {
      ObjectNode example = NODES.objectNode();
      fields(shape)
          .forEach(
              (key, value) -> {
                if (everything || !key.startsWith("(")) {
                  example.set(bare(key), example(value, everything));
                }
              });
      return example;
    }
    return isChoice(shape) ? NODES.textNode(shape.asText().split(" ", 2)[1]) : shape;
  }

  ObjectNode schema(JsonNode shape) {
    ObjectNode schema = NODES.objectNode();
    if (!name(shape).isEmpty()) {
      return schema.put("$ref", "#/components/schemas/" + name(shape));
    }
    if (shape.isNull()) {
      return schema;
    }
    schema.put("type", type(shape));
    if (shape.isArray()) {
      schema.set("items", shape.isEmpty() ? NODES.objectNode() : schema(shape.get(0)));
    } else if (shape.isObject()) {
      fields(shape)
          .forEach(
              (key, value) -> {
                boolean required = key.endsWith("!");
                schema
                    .withObjectProperty("properties")
                    .set(bare(key), required ? schema(value) : orNull(schema(value)));
                if (required) {
                  schema.withArrayProperty("required").add(bare(key));
                }
              });
    } else if (shape.asText().startsWith("@")) {
      schema.put("format", "binary");
    } else if (isChoice(shape)) {
      codes(shape).forEach(schema.putArray("enum")::add);
    }
    return schema;
  }

  /** A row for each field: its path, and what it holds. */
  List<List<Cell>> rows(String path, JsonNode shape) {
    List<List<Cell>> rows = new ArrayList<>();
    fields(shape)
        .forEach(
            (key, value) -> {
              JsonNode item = value.isArray() && !value.isEmpty() ? value.get(0) : value;
              String holds =
                  !name(item).isEmpty()
                      ? name(item)
                      : isChoice(item)
                          ? String.join(", ", codes(item))
                          : item.asText().startsWith("@") ? "file" : type(item);
              holds = (value.isArray() && !value.isEmpty() ? "list of " : "") + holds;
              rows.add(
                  List.of(
                      Cell.of(path + bare(key) + (key.endsWith("!") ? " (required)" : "")),
                      name(item).isEmpty() ? Cell.of(holds) : Cell.link(holds, "#" + name(item))));
              rows.addAll(rows(path + bare(key) + (value.isArray() ? "[]." : "."), item));
            });
    return rows;
  }

  private Map<String, JsonNode> fields(JsonNode shape) {
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : shape.properties()) {
      if (field.getKey().equals("+")) {
        fields.putAll(fields(named.required(name(field.getValue()))));
      } else {
        fields.keySet().removeIf(key -> bare(key).equals(bare(field.getKey())));
        fields.put(field.getKey(), field.getValue());
      }
    }
    return fields;
  }

  private static ObjectNode orNull(ObjectNode schema) {
    if (schema.has("$ref")) {
      ObjectNode either = NODES.objectNode();
      either.putArray("anyOf").add(schema).addObject().put("type", "null");
      return either;
    }
    if (schema.has("type")) {
      String type = schema.get("type").asText();
      schema.putArray("type").add(type).add("null");
    }
    if (schema.has("enum")) {
      schema.withArrayProperty("enum").addNull();
    }
    return schema;
  }

  private static String type(JsonNode shape) {
    return shape.isNull()
        ? "any"
        : shape.isIntegralNumber()
            ? "integer"
            : shape.getNodeType().name().toLowerCase(Locale.ROOT);
  }

  private static boolean isChoice(JsonNode shape) {
    return shape.asText().startsWith("~");
  }

  private static List<String> codes(JsonNode choice) {
    try {
      Class<?> type = Class.forName("com.radhaz." + choice.asText().substring(1).split(" ", 2)[0]);
      return Stream.of(type.getEnumConstants()).map(each -> ((Coded) each).code()).toList();
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("No such choice: " + choice, e);
    }
  }

  private static String bare(String key) {
    return key.replaceAll("[!()]", "");
  }
}
