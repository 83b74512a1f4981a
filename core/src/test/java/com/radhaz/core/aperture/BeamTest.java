package com.radhaz.core.aperture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.radhaz.core.Cases;
import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.station.FarOffAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamTest {
  @ParameterizedTest
  @CsvSource({
    "ENVELOPE, 14.25, 0.9, 49.2",
    "ENVELOPE, 14.25, 1, 32",
    "ENVELOPE, 14.25, 10, 7",
    "ENVELOPE, 14.25, 48, -10",
    "RULE_25_209, 14.25, 2, 49.2",
    "RULE_25_209, 14.25, 5, 14.526",
    "RULE_25_209, 14.25, 9.2, 8",
    "RULE_25_209, 14.25, 30, 0",
    "RULE_25_209, 6, 30, -4.928",
    "RULE_25_209, 13.8, 60, -10",
    "RULE_25_209, 29.5, 3.4, 49.2",
    "RULE_25_209, 29.5, 8, 10.9",
    "RULE_25_209, 29.5, 10, 10",
    "RULE_25_209, 29.5, 60, 3",
    "RULE_25_209, 14.25, 3, 49.2",
    "RULE_25_209, 14, 19.1, -0.026",
    "RULE_25_209, 14, 30, 0",
    "RULE_25_209, 14.5, 30, 0",
    "RULE_25_209, 6, 48, -10.031",
    "RULE_25_209, 29.5, 3.5, 49.2",
    "RULE_25_209, 29.5, 7, 10.873",
    "RULE_25_209, 29.5, 9.2, 10.9",
    "RULE_25_209, 29.5, 19.1, 2.974",
    "RULE_25_209, 24.75, 60, 3",
    "RULE_25_209, 25.25, 60, 3",
    "RULE_25_209, 26, 60, -10",
    "RULE_25_209, 27.5, 60, 3",
    "RULE_25_209, 30, 60, 3",
    "RULE_25_209, 13.99, 60, -10",
    "RULE_25_209, 14.51, 60, -10",
    "RULE_25_209, 24.74, 60, -10",
    "RULE_25_209, 25.26, 60, -10",
    "RULE_25_209, 27.49, 60, -10",
    "RULE_25_209, 30.01, 60, -10",
    "RULE_25_209, 14.25, 3.01, 20.036",
    "RULE_25_209, 14.25, 9.21, 7.894",
    "RULE_25_209, 14.25, 19.11, 0",
    "RULE_25_209, 6, 48.01, -10",
    "RULE_25_209, 29.5, 3.51, 18.367",
    "RULE_25_209, 29.5, 7.01, 10.9",
    "RULE_25_209, 29.5, 9.21, 10.894",
    "RULE_25_209, 29.5, 19.11, 3",
    "ENVELOPE, 14.25, 47.99, -10.029"
  })
  void followsTheEnvelopes(FarOffAxis method, double ghz, double angle, double dbi) {
    Beam beam = Beam.of(Cases.station("frequencies[0].frequencyGHz=" + ghz)).get(0);
    assertThat(beam.offAxisGain(method, angle).dbi()).isCloseTo(dbi, within(0.001));
  }

  @Test
  void eachFactorActsOnlyWhereItShould() {
    Analysis analysis =
        Cases.analyze(
            "antenna.shape=rectangular&antenna.diameterM=4&antenna.minorM=1&antenna.efficiency=0.5&antenna.count=3"
                + "&antenna.radomeLossDb=10&transmitter.carriers=2&transmitter.powerFraction=0.25&transmitter.dutyCycle=0.5");
    FrequencyResult result = analysis.frequencies().get(0);
    // 20 W at the flange, 10 W on average, and 3 W in the beam, over 4 m².
    assertThat(result.region(Region.SURFACE).mwPerCm2()).isCloseTo(1, within(1e-9));
    assertThat(result.region(Region.NEAR_FIELD).mwPerCm2()).isCloseTo(0.15, within(1e-9));
    assertThat(result.eirpDbw()).isCloseTo(13.0103 + 49.2 - 10, within(1e-4));
  }

  @Test
  void answersWhatIf() {
    Analysis analysis = Cases.analyze("distancesM=10, 100, 1 km");
    // The surface is the worst region: P = L·A/4.
    assertThat(analysis.summary().highestPowerW().publicTier()).isCloseTo(11.3097, within(1e-4));
    assertThat(analysis.summary().highestPowerW().occupational()).isCloseTo(56.5487, within(1e-4));
    assertThat(
            analysis.frequencies().get(0).atDistances().stream()
                .map(d -> Figures.significant(d.mwPerCm2())))
        .containsExactly("2.290", "1.568", "0.02648");
  }

  @Test
  void theNearAndFarFieldsIncludeTheirEdges() {
    Beam beam = Beam.of(Cases.station("")).get(0);
    assertThat(beam.regionAt(beam.nearFieldExtent())).isEqualTo(Region.NEAR_FIELD);
    assertThat(beam.regionAt(beam.farFieldDistance())).isEqualTo(Region.FAR_FIELD);
  }

  /** θ0 is max(1°, 100λ/d), and λ is 0.021038 m. */
  @ParameterizedTest
  @CsvSource({
    "'', 1",
    "antenna.shape=elliptical&antenna.minorM=0.5, 4.2076",
    "method.farOffAxis=25.209&method.offAxisAngleDeg=10, 10"
  })
  void takesTheFarOffAxisFigureAtTheMainBeamsEdgeUnlessGiven(String station, double angleDeg) {
    assertThat(Cases.analyze(station).frequencies().get(0).offAxisAngleDeg())
        .isCloseTo(angleDeg, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"minus20dB, 29.2", "minus10dB, 39.2"})
  void aFlatFactorHasNoAngle(String method, double dbi) {
    FrequencyResult result =
        Cases.analyze("method.offAxisAngleDeg=0.5&method.farOffAxis=" + method)
            .frequencies()
            .get(0);
    assertThat(result.offAxisAngleDeg()).isNull();
    assertThat(result.offAxisGainDbi()).isCloseTo(dbi, within(1e-9));
  }
}
