package com.radhaz.core.sitemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.Cases;
import com.radhaz.core.contour.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundsTest {
  private static final Grounds GROUNDS = new Grounds(40, -100, 100, 2, null);

  @Test
  void isAHundredMetersWideWithAPlanAtHeadHeightUnlessGiven() {
    Grounds read = Cases.read("latitudeDeg=40N&longitudeDeg=100W", Grounds::read);
    assertThat(read).isEqualTo(GROUNDS);
    assertThat(read.frame()).isEqualTo(new Frame(-50, 50, -50, 50));
    assertThat(read.withPlanAt(7)).isEqualTo(new Grounds(40, -100, 100, 7, null));
  }

  @ParameterizedTest
  @CsvSource({
    "latitudeDeg, 85.1",
    "sizeM, 4.9",
    "sizeM, 10001",
    "planHeightM, -1",
    "roofHeightM, -1"
  })
  void refusesAValueOutOfRange(String field, String typed) {
    assertThatThrownBy(
            () ->
                Cases.read(
                    "latitudeDeg=40&longitudeDeg=-100&" + field + "=" + typed, Grounds::read))
        .hasMessageStartingWith(field + ": ");
  }

  /** A degree of latitude at 40° is 111,035 m. */
  @Test
  void turnsMetersNorthIntoLatitude() {
    assertThat(GROUNDS.latitudeAt(1110.35)).isCloseTo(40.01, within(1e-7));
  }

  /** A degree of the equator is 111,319.5 m. */
  @Test
  void locatesANeighborAcrossTheDateLine() {
    assertThat(new Grounds(0, 179.9995, 500, 2, null).locate(0, -179.9995, 0).eastM())
        .isCloseTo(111.3195, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "-50.126, 20, eastM, '50.13 m west, 20 m north, 3 m high'",
    "0, -51, northM, '0 m east, 51 m south, 3 m high'"
  })
  void saysWhichWayAnAntennaIsOffTheMap(double east, double north, String field, String place) {
    assertThatThrownBy(() -> GROUNDS.requireOnMap(new Position(east, north, 3)))
        .hasMessageStartingWith(field)
        .hasMessageContainingAll(place, "reaches 50 m");
  }
}
