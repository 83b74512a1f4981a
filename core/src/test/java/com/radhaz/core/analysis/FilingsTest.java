package com.radhaz.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.radhaz.core.Cases;
import com.radhaz.core.aperture.Region;
import com.radhaz.core.input.Coded;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.recheck.FigureCheck;
import com.radhaz.core.recheck.Printed;
import com.radhaz.core.recheck.Recheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the method against filed studies, and against a separate implementation of it. */
class FilingsTest {
  static Stream<Named<JsonNode>> with(String part) {
    return Cases.load("filings")
        .filter(c -> c.has(part))
        .map(c -> Named.of(c.get("id").asText(), c));
  }

  static Stream<Named<JsonNode>> expected() {
    return with("expected");
  }

  static Stream<Named<JsonNode>> findings() {
    return with("findings");
  }

  static Stream<Named<JsonNode>> printed() {
    return with("printed");
  }

  static Stream<Named<JsonNode>> refused() {
    return with("refused");
  }

  @ParameterizedTest
  @MethodSource("expected")
  void matchesTheSeparateImplementationToFiveDigits(JsonNode filing) {
    Analysis analysis = Analyzer.analyze(Cases.stationOf(filing));
    match("", filing.get("expected"), new ObjectMapper().valueToTree(analysis));
  }

  @ParameterizedTest
  @MethodSource("findings")
  void raisesExactlyItsFindings(JsonNode filing) {
    assertThat(
            Analyzer.analyze(Cases.stationOf(filing)).findings().stream().map(f -> f.code().code()))
        .containsExactlyInAnyOrderElementsOf(
            filing.get("findings").valueStream().map(JsonNode::asText).toList());
  }

  @ParameterizedTest
  @MethodSource("printed")
  void findsExactlyTheWrongFiguresAndTheirCauses(JsonNode filing) {
    assertThat(
            disagreeing(filing).stream()
                .collect(
                    Collectors.toMap(
                        each -> each.name().code(), each -> each.likelyCause().code())))
        .isEqualTo(texts(filing.get("wrongInFiling")));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void asksWhetherANegativePowerMeantDecibels(JsonNode filing) {
    assertThatThrownBy(() -> Cases.stationOf(filing))
        .hasMessageContainingAll(filing.get("refused").asText(), "dBW?");
  }

  @Test
  void theManualHoldsTheValidationTable() throws IOException {
    StringBuilder table =
        new StringBuilder(
"""
| Filing | Printed figures | Reproduced | Not reproduced: printed, computed |
|---|---|---|---|
""");
    printed().map(Named::getPayload).forEach(filing -> table.append(row(filing)));
    Files.writeString(Path.of("target/validation.md"), table);
    assertThat(Files.readString(Path.of("../docs/validation.md")))
        .as("copy core/target/validation.md into it")
        .contains(table);
  }

  private static String row(JsonNode filing) {
    JsonNode printed = filing.get("printed");
    List<FigureCheck> wrong = disagreeing(filing);
    String id = filing.get("id").asText();
    return "| %s | %d | %d | %s |\n"
        .formatted(
            filing.has("source") ? "[" + id + "](" + filing.get("source").asText() + ")" : id,
            printed.size(),
            printed.size() - wrong.size(),
            wrong.stream()
                .map(
                    each ->
                        "`%s` %s, %s"
                            .formatted(
                                each.name().code(),
                                printed.get(each.name().code()),
                                Figures.significant(each.computed())))
                .collect(Collectors.joining("; ")));
  }

  private static List<FigureCheck> disagreeing(JsonNode filing) {
    Printed printed = FieldReader.read(texts(filing.get("printed")), Printed::read);
    return Recheck.of(Cases.stationOf(filing), printed).figures().stream()
        .filter(each -> !each.agrees())
        .toList();
  }

  private static Map<String, String> texts(JsonNode object) {
    return object
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, field -> field.getValue().asText()));
  }

  private static void match(String path, JsonNode expected, JsonNode actual) {
    assertThat(actual).as(path).isNotNull();
    if (expected.isNumber()) {
      assertThat(actual.asDouble())
          .as(path)
          .isCloseTo(expected.asDouble(), within(Math.abs(expected.asDouble()) * 1e-5));
    } else if (expected.isTextual()) {
      assertThat(actual.asText()).as(path).isEqualToIgnoringCase(expected.asText());
    }
    for (int i = 0; expected.isArray() && i < expected.size(); i++) {
      match(path + "[" + i + "]", expected.get(i), actual.get(i));
    }
    for (var field : expected.properties()) {
      String name = field.getKey();
      String key =
          path.endsWith("regions")
              ? Coded.find(Region.class, name).orElseThrow().name()
              : name.replace("public", "publicTier");
      match(path + "." + name, field.getValue(), actual.get(key));
    }
  }
}
