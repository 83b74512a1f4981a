package com.radhaz.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.analysis.Analyzer;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.station.Station;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Published figures from the test resources, and stations typed as a user would type them. */
public final class Cases {
  private Cases() {}

  public static Stream<JsonNode> load(String name) {
    try (InputStream in = Cases.class.getResourceAsStream("/" + name + ".json")) {
      return StreamSupport.stream(new ObjectMapper().readTree(in).spliterator(), false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Station stationOf(JsonNode filing) {
    Map<String, String> fields = new HashMap<>();
    flatten("", filing.get("station"), fields);
    return FieldReader.read(fields, Station::read);
  }

  /**
   * A 2.4 m dish with 40 W at 14.25 GHz, changed by {@code path=value} pairs joined with {@code &}.
   */
  public static Station station(String changes) {
    return read(
        "antenna.diameterM=2.4&transmitter.powerW=40&frequencies[0].frequencyGHz=14.25&frequencies[0].gainDbi=49.2&"
            + changes,
        Station::read);
  }

  /** Reads {@code path=value} pairs joined with {@code &}. A later pair replaces an earlier one. */
  public static <T> T read(String typed, Function<FieldReader, T> reader) {
    Map<String, String> fields = new HashMap<>();
    Pattern.compile("&")
        .splitAsStream(typed)
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> fields.put(pair[0].strip(), pair[1]));
    return FieldReader.read(fields, reader);
  }

  public static Analysis analyze(String changes) {
    return Analyzer.analyze(station(changes));
  }

  private static void flatten(String path, JsonNode node, Map<String, String> fields) {
    if (node.isValueNode()) {
      fields.put(path.substring(1), node.asText());
    }
    node.properties()
        .forEach(field -> flatten(path + "." + field.getKey(), field.getValue(), fields));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      flatten(path + "[" + i + "]", node.get(i), fields);
    }
  }
}
