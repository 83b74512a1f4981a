package com.radhaz.core.pointing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.core.Cases;
import com.radhaz.core.aperture.ClearanceDistance;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  /** The site by its reduced latitude on the ellipse, with the satellite due south. */
  @ParameterizedTest
  @CsvSource({"0, 3000", "35, 0", "60, 4000"})
  void standsOnTheEllipsoidAtItsHeight(double latitudeDeg, double heightM) {
    double latitude = Math.toRadians(latitudeDeg);
    double equator = 6378.137;
    double pole = 6356.752314245;
    double reduced = Math.atan(pole / equator * Math.tan(latitude));
    double out = 42_164.17 - equator * Math.cos(reduced) - heightM / 1000 * Math.cos(latitude);
    double down = pole * Math.sin(reduced) + heightM / 1000 * Math.sin(latitude);
    LookAngle look = LookAngle.toward(-97, latitudeDeg, -97, heightM);
    assertThat(look.rangeKm()).isCloseTo(Math.hypot(out, down), within(1e-6));
    assertThat(look.elevationDeg())
        .isCloseTo(90 - latitudeDeg - Math.toDegrees(Math.atan2(down, out)), within(1e-6));
  }

  @Test
  void writesCoordinatesAsFilingsDo() {
    assertThat(Coordinates.latitude(27.508083)).isEqualTo("27°30'29.1\"N");
    assertThat(Coordinates.latitude(-33.999999)).isEqualTo("34°00'00.0\"S");
    assertThat(Coordinates.longitude(-99.521528)).isEqualTo("99°31'17.5\"W");
    assertThat(Coordinates.latitude(0)).isEqualTo("0°00'00.0\"N");
    assertThat(Coordinates.satellite(0)).isEqualTo("0°E");
    assertThat(Coordinates.longitude(0)).isEqualTo("0°00'00.0\"E");
  }
}
