package com.radhaz.core.sitemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.radhaz.core.Cases;
import com.radhaz.core.station.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointingTest {
  private static final Grounds EQUATOR = new Grounds(0, 0, 100, 2, null);

  private static Pointing pointing(String typed) {
    return Cases.read(typed, Pointing::read);
  }

  /** From the equator, a satellite is below the horizon more than 81.3° away. */
  @ParameterizedTest
  @CsvSource({
    "'', azimuthDeg: Its study names no satellite",
    "azimuthDeg=90, elevationDeg: A direction needs both",
    "arcWestLongitudeDeg=10&arcEastLongitudeDeg=-10, arcWestLongitudeDeg: The west end",
    "satelliteLongitudesDeg=82, satelliteLongitudesDeg: A satellite at 82°E is below",
    "arcWestLongitudeDeg=-82&arcEastLongitudeDeg=0, arcWestLongitudeDeg: A satellite at 82°W"
  })
  void refusesWhatPointsNowhere(String typed, String why) {
    assertThatThrownBy(() -> pointing(typed).requireVisibleFrom(EQUATOR))
        .hasMessageStartingWith(why);
  }

  @Test
  void anArcIsLowestAtItsFartherEnd() {
    Pointing arc = pointing("arcWestLongitudeDeg=-81&arcEastLongitudeDeg=20");
    arc.requireVisibleFrom(EQUATOR);
    assertThat(arc.azimuthsFrom(EQUATOR)).containsExactly(270.0, 90.0);
    assertThat(arc.lowestAzimuthFrom(EQUATOR)).isEqualTo(270);
    assertThat(arc.describe()).isEqualTo("arc 81°W to 20°E");
  }

  @Test
  void takesTheStudysSatellitesOnlyIfItSaysNothing() {
    Site site =
        Cases.station("site.latitudeDeg=0&site.longitudeDeg=0&site.satelliteLongitudesDeg=30")
            .site();
    assertThat(pointing("").orElse(site).describe()).isEqualTo("30°E");
    assertThat(pointing("satelliteLongitudesDeg=-5").orElse(site).describe()).isEqualTo("5°W");
    Pointing fixed = pointing("azimuthDeg=120&elevationDeg=8").orElse(site);
    assertThat(fixed.describe()).isEqualTo("azimuth 120°, elevation 8°");
    assertThat(fixed.azimuthsFrom(EQUATOR)).containsExactly(120.0);
  }

  @Test
  void takesTenSatellitesAndNoMore() {
    String ten = "satelliteLongitudesDeg=1;2;3;4;5;6;7;8;9;10";
    assertThat(pointing(ten).sweepsFrom(EQUATOR)).hasSize(10);
    assertThatThrownBy(() -> pointing(ten + ";11")).hasMessageContaining("give the arc");
  }
}
