package com.radhaz.core.pointing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.core.Cases;
import com.radhaz.core.aperture.ClearanceDistance;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LookAngleTest {
  static Stream<JsonNode> published() {
    return Cases.load("look-angles");
  }

  @ParameterizedTest
  @MethodSource("published")
  void reproducesPublishedAngles(JsonNode site) {
    LookAngle look =
        LookAngle.toward(
            site.get("satelliteLongitudeDeg").asDouble(),
            site.get("latitudeDeg").asDouble(),
            site.get("longitudeDeg").asDouble(),
            0);
    assertThat(look.azimuthDeg()).isCloseTo(site.get("azimuthDeg").asDouble(), within(0.1));
    assertThat(look.elevationDeg()).isCloseTo(site.get("elevationDeg").asDouble(), within(0.1));
    assertThat(look.rangeKm()).isCloseTo(site.get("rangeKm").asDouble(), within(15.0));
  }

  @Test
  void theLowerEndOfAnArcFeedsTheClearanceUnlessAnglesAreGiven() {
    String site =
        "site.latitudeDeg=38.9072&site.longitudeDeg=-77.0369&site.arcWestLongitudeDeg=113W&site.arcEastLongitudeDeg=72W";
    assertThat(Cases.analyze(site).clearance())
        .singleElement()
        .satisfies(row -> assertThat(row.elevationDeg()).isCloseTo(31.6, within(0.1)));
    assertThat(Cases.analyze(site + "&clearance.elevationsDeg=10, 20").clearance())
        .extracting(ClearanceDistance::elevationDeg)
        .containsExactly(10.0, 20.0);
  }
}
