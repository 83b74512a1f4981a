package com.radhaz.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.radhaz.core.Cases;
import com.radhaz.core.aperture.FrequencyResult;
import com.radhaz.core.aperture.Region;
import com.radhaz.core.input.Coded;
import com.radhaz.core.quantity.Figures;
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
  void reproducesEveryPrintedFigureButTheWrongOnes(JsonNode filing) {
    assertThat(disagreeing(filing))
        .containsExactlyInAnyOrderElementsOf(
            filing.get("wrongInFiling").propertyStream().map(Map.Entry::getKey).toList());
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
    Analysis analysis = Analyzer.analyze(Cases.stationOf(filing));
    JsonNode printed = filing.get("printed");
    List<String> wrong = disagreeing(filing);
    String id = filing.get("id").asText();
    return "| %s | %d | %d | %s |\n"
        .formatted(
            filing.has("source") ? "[" + id + "](" + filing.get("source").asText() + ")" : id,
            printed.size(),
            printed.size() - wrong.size(),
            wrong.stream()
                .map(
                    name ->
                        "`%s` %s, %s"
                            .formatted(
                                name,
                                printed.get(name),
                                Figures.significant(computed(analysis, name))))
                .collect(Collectors.joining("; ")));
  }

  /**
   * A figure agrees within 1% or half a unit of its last digit; a level in decibels within 0.05.
   */
  private static List<String> disagreeing(JsonNode filing) {
    Analysis analysis = Analyzer.analyze(Cases.stationOf(filing));
    return filing
        .get("printed")
        .propertyStream()
        .filter(
            figure -> {
              double computed = computed(analysis, figure.getKey());
              double halfUnit = figure.getValue().decimalValue().ulp().doubleValue() / 2;
              double tolerance =
                  figure.getKey().contains("Dbw") ? 0.05 : Math.max(0.01 * computed, halfUnit);
              return Math.abs(computed - figure.getValue().asDouble()) > tolerance;
            })
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double computed(Analysis analysis, String name) {
    FrequencyResult first = analysis.frequencies().get(0);
    return switch (name) {
      case "wavelengthM" -> first.wavelengthM();
      case "feedPowerW" -> analysis.feedPowerW();
      case "nearFieldExtentM" -> first.nearFieldExtentM();
      case "farFieldDistanceM" -> first.farFieldDistanceM();
      case "eirpDbw" -> first.eirpDbw();
      case "eirpPerCarrierDbw" -> analysis.form312().eirpPerCarrierDbw();
      case "eirpDensityDbw4kHz" -> analysis.form312().eirpDensityDbw4kHz();
      case "safeDistancePublicM" -> first.safeDistanceM().publicTier();
      case "safeDistanceOccupationalM" -> first.safeDistanceM().occupational();
      default -> first.region(Coded.find(Region.class, name).orElseThrow()).mwPerCm2();
    };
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
