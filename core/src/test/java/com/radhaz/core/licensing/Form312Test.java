package com.radhaz.core.licensing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.Cases;
import com.radhaz.core.analysis.Analysis;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Form312Test {
  /** The examples of 47 CFR 2.202(b), and a carry into the next unit. */
  @ParameterizedTest
  @CsvSource({
    "1 Hz, 1H00",
    "400 Hz, 400H",
    "2.4 kHz, 2K40",
    "12.5 kHz, 12K5",
    "180.4 kHz, 180K",
    "180.5 kHz, 181K",
    "1.25, 1M25",
    "10, 10M0",
    "202, 202M",
    "999.5, 1G00"
  })
  void writesDesignators(String bandwidth, String designator) {
    assertThat(Cases.analyze("emission.bandwidthMHz=" + bandwidth).form312().emissionDesignator())
        .isEqualTo(designator + "G7W");
  }

  @Test
  void thePrintedDensityIsNeverBelowWhatThePrintedEirpImplies() {
    Random random = new Random(312);
    for (int i = 0; i < 500; i++) {
      String station =
          "transmitter.powerW="
              + (1 + 500 * random.nextDouble())
              + "&emission.bandwidthMHz="
              + (1 + 98 * random.nextDouble());
      Map<String, String> printed =
          Cases.analyze(station).form312().worksheet().stream()
              .collect(Collectors.toMap(WorksheetItem::item, WorksheetItem::value));
      double megahertz = Double.parseDouble(printed.get("E47").substring(0, 4).replace('M', '.'));
      double implied = Double.parseDouble(printed.get("E48")) - 10 * Math.log10(megahertz / 0.004);
      assertThat(Double.parseDouble(printed.get("E49"))).isBetween(implied - 1e-9, implied + 0.04);
    }
  }

  @Test
  void reportsEachEmissionWithTheHighestPowerThatPasses() {
    Analysis analysis =
        Cases.analyze(
            "emissions[0].bandwidthMHz=40&emissions[1].bandwidthMHz=4&site.minimumElevationDeg=10");
    assertThat(analysis.form312().emissionDesignator()).isEqualTo("4M00G7W");
    assertThat(analysis.form312().horizonEirpDensityDbw4kHz())
        .isCloseTo(16.0206 - 30 + 7, within(1e-4));
    assertThat(analysis.licensing().get(0).highestCarrierPowerW())
        .isCloseTo(398.107, within(0.001));
    assertThat(analysis.licensing().get(1).highestCarrierPowerW())
        .isCloseTo(39.8107, within(0.001));
  }

  @Test
  void theWorksheetOrdersAnArcAcrossTheDateLine() {
    Map<String, String> printed =
        Cases.analyze(
                "emission.bandwidthMHz=4&site.latitudeDeg=0&site.longitudeDeg=180&site.satelliteLongitudesDeg=170E;"
                    + " 120W")
            .form312()
            .worksheet()
            .stream()
            .collect(Collectors.toMap(WorksheetItem::item, WorksheetItem::value));
    // On the equator, tan(elevation) = (cos Δ − 6378.137/42164.17) / sin Δ. E60 is −13.98 dBW/4 kHz
    // at 0 dBi.
    assertThat(printed)
        .containsAllEntriesOf(
            Map.of(
                "E38", "40.00", "E40", "65.22", "E54", "120°W", "E55", "170°E", "E56", "90.0",
                "E57", "21.9", "E58", "270.0", "E59", "78.2", "E60", "-13.97"));
    assertThat(printed).containsEntry("E48", "65.22");
    assertThat(Cases.analyze("site.minimumElevationDeg=10").form312().worksheet())
        .extracting(WorksheetItem::item, WorksheetItem::value)
        .contains(tuple("E57, E59", "10.0"));
  }

  /** 40 W is 16.0206 dBW. */
  @Test
  void takesTheEirpAtTheHighestGain() {
    Form312 form =
        Cases.analyze(
                "frequencies[1].frequencyGHz=14.5&frequencies[1].gainDbi=49.5&frequencies[2].frequencyGHz=14&frequencies[2].gainDbi=49")
            .form312();
    assertThat(form.totalEirpDbw()).isCloseTo(16.0206 + 49.5, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "emission.bandwidthMHz=4"})
  void carriersShareTheFeedPowerEqually(String emission) {
    Form312 form = Cases.analyze("transmitter.carriers=10&" + emission).form312();
    assertThat(form.totalEirpDbw()).isCloseTo(26.0206 + 49.2, within(1e-4));
    assertThat(form.eirpPerCarrierDbw()).isCloseTo(16.0206 + 49.2, within(1e-4));
  }

  @Test
  void aCarrierNarrowerThanFourKilohertzGainsNoDensity() {
    assertThat(Cases.analyze("emission.bandwidthMHz=1 kHz").form312().inputDensityDbw4kHz())
        .isCloseTo(16.0206, within(1e-4));
  }

  @Test
  void theRadomeLowersTheDensityTowardTheHorizon() {
    // 4 MHz is 30 dB above 4 kHz, and the envelope is 7 dBi at 10° above the horizon.
    Form312 form =
        Cases.analyze(
                "emission.bandwidthMHz=4&site.minimumElevationDeg=13&site.horizonElevationDeg=3&antenna.radomeLossDb=2")
            .form312();
    assertThat(form.horizonEirpDensityDbw4kHz()).isCloseTo(16.0206 - 30 + 7 - 2, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "site.minimumElevationDeg=3&site.horizonElevationDeg=3"})
  void thereIsNoHorizonDensityWithoutAnElevationAboveIt(String site) {
    assertThat(
            Cases.analyze("emission.bandwidthMHz=4&" + site).form312().horizonEirpDensityDbw4kHz())
        .isNull();
  }

  @Test
  void theWorksheetTellsEastFromWestAsSeenFromTheSite() {
    assertThat(
            Cases.analyze(
                    "site.latitudeDeg=35&site.longitudeDeg=97W&site.satelliteLongitudesDeg=125W;"
                        + " 72W")
                .form312()
                .worksheet())
        .extracting(WorksheetItem::item, WorksheetItem::value)
        .contains(tuple("E54", "72°W"), tuple("E55", "125°W"));
  }
}
