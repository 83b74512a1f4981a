package com.radhaz.web.apidocs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The API's description, from which both the OpenAPI document and its page are made. */
record Reference(List<Operation> operations, Shapes shapes) {
  static final String INTRODUCTION =
      "Bodies are JSON unless a route takes a file. An unknown field is an error, and a number may"
          + " be text with a unit, such as “8 ft”. A failure is an RFC 9457 problem document. The"
          + " pages and the API enforce the same rules.";

  static Reference load() {
    List<Operation> operations = new ArrayList<>();
    for (Map.Entry<String, JsonNode> group : yaml("routes").properties()) {
      group
          .getValue()
          .properties()
          .forEach(
              route ->
                  operations.add(Operation.read(group.getKey(), route.getKey(), route.getValue())));
    }
    return new Reference(operations, new Shapes(yaml("shapes")));
  }

  private static ObjectNode yaml(String name) {
    try (InputStream in =
        requireNonNull(Reference.class.getResourceAsStream("/api/" + name + ".yaml"))) {
      return (ObjectNode)
          YAMLMapper.builder()
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .build()
              .readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
