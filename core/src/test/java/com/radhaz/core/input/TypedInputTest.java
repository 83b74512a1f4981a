package com.radhaz.core.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.Cases;
import com.radhaz.core.station.Station;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          8 ft | METERS | 2.4384
          240 cm | METERS | 2.4
          2400 mm | METERS | 2.4
          1.5 km | METERS | 1500
          2 mi | METERS | 3218.688
          0.5 m | CENTIMETERS | 50
          0.036 GHz | MEGAHERTZ | 36
          200 kHz | MEGAHERTZ | 0.2
          1.25 kW | WATTS | 1250
          0.5 MW | WATTS | 500000
          2,4m | METERS | 2.4
          7' 10" | METERS | 2.3876
          3.5 in | CENTIMETERS | 8.89
          14250 mhz | GIGAHERTZ | 14.25
          14 250 MHz | GIGAHERTZ | 14.25
          1,250.5 | WATTS | 1250.5
          1.250,5 | WATTS | 1250.5
          20 dBW | WATTS | 100
          −10 dBW | WATTS | 0.1
          30 dBm | WATTS | 1
          500 mW | WATTS | 0.5
          1e2 | WATTS | 100
          67% | FRACTION | 0.67
          0,670 | FRACTION | 0.67
          27d 30m 29.1s N | LATITUDE | 27.508083
          27d30m29.1s | LATITUDE | 27.508083
          27d 30m 29.1s S | LATITUDE | -27.508083
          27-30-29.1 N | LATITUDE | 27.508083
          27 30 29.1 S | LATITUDE | -27.508083
          N 27° 30.485′ | LATITUDE | 27.508083
          27°30'29.1"S | LATITUDE | -27.508083
          99°31'17.5"W | LONGITUDE | -99.521528
          -99:31:17.5 | LONGITUDE | -99.521528
          101W | LONGITUDE | -101
          13,4° east | LONGITUDE | 13.4
          """)
  void understands(String typed, Unit unit, double expected) throws UnreadableException {
    assertThat(QuantityParser.parse(typed, unit)).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          antenna.diameterM | 0 | from 0.05 m to 100 m
          antenna.diameterM | big | not a number
          antenna.diameterM | NaN | not a number
          antenna.diameterM | 1e999 | from 0.05 m
          antenna.diameterM | 2.4 GHz | unit that does not fit
          antenna.efficiency | 67 | Did you mean 67%
          antenna.minorM | 3 | cannot be larger
          antenna.subreflectorDiameterCm | 250 | cannot be larger
          antenna.count | 1.5 | whole number
          antenna.shape | square | not one of
          antenna.diamterM | 2 | Unknown field
          site.latitude | '' | Unknown field
          transmitter | 5 | group of fields
          transmitter.powerW | '' | required
          transmitter.powerW | 1,250 | write 1250 or 1.250
          transmitter.powerW | 5 mw | mW or MW
          transmitter.lineLossDb | -2 | Did you mean 2 dB
          frequencies[0].frequencyGHz | 14250 | Did you mean 14250 MHz
          frequencies[0].gainDbi | '' | or the antenna's efficiency
          method.surfaceFactor | 3 | must be 4
          clearance.elevationsDeg | 10,20 | ambiguous
          clearance.elevationsDeg | 10, 0 | from 0.01°
          site.latitudeDeg | 91 | from -90° to 90°
          site.latitudeDeg | 27 61 0 N | minutes below 60
          site.latitudeDeg | 27 W | N or S
          site.latitudeDeg | here | like 27.5081
          site.longitudeDeg | here | like -99.5215
          site.horizonElevationDeg | 91 | from -10° to 90°
          faa.runwayDistanceM | -1 | from 0 m
          transmitter.dutyCycle | 0 | above 0 and at most 1
          transmitter.powerW | 40 ft | use W, mW, kW, dBW or dBm
          site.latitudeDeg | 27D 30M 29S | ambiguous
          site.longitudeDeg | -99 W | both a minus sign
          emission.bandwidthMHz | 0 | Bandwidth must be
          emission.classification | Z9Z | 47 CFR 2.201
          """)
  void namesTheFieldAndTheCause(String field, String typed, String cause) {
    assertThatThrownBy(() -> Cases.station(field + "=" + typed))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            e ->
                assertThat(e.problems())
                    .filteredOn(p -> p.field().equals(field))
                    .singleElement()
                    .satisfies(problem -> assertThat(problem.message()).contains(cause)));
  }

  @Test
  void aBlankFormSaysEverythingThatItNeeds() {
    assertThatThrownBy(() -> FieldReader.read(Map.of(), Station::read))
        .hasMessageContainingAll(
            "antenna.diameterM", "transmitter.powerW", "frequencies[0].frequencyGHz");
  }
}
