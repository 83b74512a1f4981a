package com.radhaz.web.access;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Reads a request's body into values by path. */
final class Bodies {
  private static final int MOST_BYTES = 256 * 1024;
  private static final ObjectMapper STRICT =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Bodies() {}

  static Map<String, String> json(InputStream in) {
    try {
      JsonNode tree = STRICT.readTree(bytes(in));
      if (!tree.isObject() && !tree.isMissingNode()) {
        throw new InvalidInputException("body", "The body must be a JSON object.");
      }
      return Json.fields(tree);
    } catch (IOException e) {
      String why =
          e instanceof JsonProcessingException json
              ? json.getOriginalMessage()
              : "its encoding is broken";
      throw new InvalidInputException("body", "The body is not valid JSON: " + why);
    }
  }

  /** Checkboxes that share a name arrive as one value, joined by commas. */
  static Map<String, String> form(InputStream in) {
    Map<String, String> fields = new HashMap<>();
    try {
      for (String pair : new String(bytes(in), StandardCharsets.UTF_8).split("&", -1)) {
        String[] parts = pair.split("=", 2);
        if (parts.length == 2) {
          fields.merge(decode(parts[0]), decode(parts[1]), (first, next) -> first + "," + next);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InvalidInputException(
          "body", "The form did not arrive whole. Go back and send it again.");
    }
    return fields;
  }

  private static String decode(String text) {
    return URLDecoder.decode(text, StandardCharsets.UTF_8);
  }

  private static byte[] bytes(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new RefusedException(
          RefusedException.Ground.TOO_LARGE, "The body is larger than the limit of 256 KB.");
    }
    return bytes;
  }
}
