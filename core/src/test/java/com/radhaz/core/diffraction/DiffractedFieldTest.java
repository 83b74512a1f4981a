package com.radhaz.core.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.core.Cases;
import com.radhaz.core.aperture.Beam;
import com.radhaz.core.quantity.Decibels;
import com.radhaz.core.quantity.Length;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiffractedFieldTest {
  private static final String ELLIPSE =
      "antenna.shape=elliptical&antenna.minorM=1.1&frequencies[0].gainDbi=45";
  private static final String RECTANGLE =
      "antenna.shape=rectangular&antenna.minorM=0.7&frequencies[0].gainDbi=44";
  private static final double WAVELENGTH = 0.299792458 / 14.25;

  @Test
  void agreesWithTheReferenceValues() {
    List<JsonNode> cases = Cases.load("diffraction").toList();
    assertThat(cases).hasSize(3);
    for (JsonNode each : cases) {
      var field =
          new DiffractedField(
              Beam.of(Cases.stationOf(each)).get(0), each.get("edgeTaperDb").asDouble(), Cut.MAJOR);
      for (int i = 0; i < each.get("points").size(); i++) {
        JsonNode point = each.get("points").get(i);
        double found = field.at(point.get("axialM").asDouble(), point.get("radialM").asDouble());
        assertThat(Decibels.of(found / each.get("mwPerCm2").get(i).asDouble()))
            .as("%s", point)
            .isCloseTo(0, within(0.01));
      }
    }
  }

  @Test
  void aUniformCircleHasItsClosedFormOnTheAxis() {
    var field =
        new DiffractedField(beam("frequencies[0].gainDbi=&antenna.efficiency=1"), 0, Cut.MAJOR);
    double center = 40 / (Math.PI * 1.2 * 1.2) / 10;
    for (double z = 2.4; z < 1e5; z *= 1.07) {
      // U = exp(ikz) − (z/R)·exp(ikR), with R the distance to the rim.
      double rim = Math.hypot(z, 1.2);
      double lag = 2 * Math.PI / WAVELENGTH * 1.44 / (rim + z);
      double exact =
          center * (Math.pow(1 - z / rim, 2) + 4 * z / rim * Math.pow(Math.sin(lag / 2), 2));
      assertThat(field.at(z, 0)).as("at %s m", z).isCloseTo(exact, withinPercentage(1e-4));
    }
  }

  /** (2·J1(v)/v)², from Abramowitz and Stegun's table 9.1, and J1's first zero. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.4400505857",
    "2, 0.5767248078",
    "3.8317059702, 0",
    "5, -0.3275791376",
    "10, 0.0434727462"
  })
  void farAwayAUniformCircleHasTheAiryPattern(double v, double besselJ1) {
    var field = new DiffractedField(beam(""), 0, Cut.MAJOR);
    double angle = Math.asin(v * WAVELENGTH / (Math.PI * 2.4));
    for (double range : new double[] {1e6, 1e9}) {
      assertThat(field.at(range * Math.cos(angle), range * Math.sin(angle)) / field.at(range, 0))
          .isCloseTo(Math.pow(2 * besselJ1 / v * Math.cos(angle), 2), within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ELLIPSE,
        RECTANGLE,
        "antenna.radomeLossDb=1&antenna.count=2&transmitter.dutyCycle=0.5"
      })
  void farAwayTheAxisHasTheStatedGain(String station) {
    Beam beam = beam(station);
    for (double taper : new double[] {0, -10, -20}) {
      for (double range : new double[] {1e6, 1e9}) {
        assertThat(new DiffractedField(beam, taper, Cut.MINOR).at(range, 0))
            .isCloseTo(beam.onAxis(new Length(range)).mwPerCm2(), withinPercentage(0.001));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 30", "-10, 2.4", "-10, 70", "-20, 400"})
  void allThePowerPassesThroughAPlane(double taper, double z) {
    var field =
        new DiffractedField(beam("frequencies[0].gainDbi=&antenna.efficiency=1"), taper, Cut.MAJOR);
    double step = (2.4 + z / 2) / 8000;
    double watts = 0;
    for (int i = 0; i < 8000; i++) {
      double radius = (i + 0.5) * step;
      watts += 10 * field.at(z, radius) * 2 * Math.PI * radius * step;
    }
    assertThat(watts).isCloseTo(40, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ELLIPSE,
        RECTANGLE,
        RECTANGLE + "&antenna.minorM=0.05",
        ELLIPSE + "&frequencies[0].frequencyGHz=0.3"
      })
  void agreesWithDirectIntegration(String station) {
    Random random = new Random(65);
    Beam beam = beam(station);
    for (Cut cut : Cut.values()) {
      double taper = -25 * random.nextDouble();
      var field = new DiffractedField(beam, taper, cut);
      var direct = new DirectSum(beam, taper, cut, 700);
      double floor = new AxisScan(field, 2.4, 500).peak().mwPerCm2() / 1000;
      List<FieldPoint> points =
          Stream.generate(
                  () ->
                      new FieldPoint(
                          2.4 * Math.pow(200, random.nextDouble()),
                          3 * Math.pow(random.nextDouble(), 2)))
              .limit(25)
              .toList();
      double[] found = field.mwPerCm2(points);
      for (int i = 0; i < found.length; i++) {
        double exact = direct.at(points.get(i));
        assertThat(found[i])
            .as("%s", points.get(i))
            .isCloseTo(exact, within(0.005 * Math.max(exact, floor)));
      }
    }
  }

  /** The two forms share no algebra, so this reaches sizes and depths that a plain sum cannot. */
  @Test
  void theRimAndTheChordsAgreeWhereverTheRimIsUsed() {
    Random random = new Random(97);
    for (int i = 0; i < 400; i++) {
      double other = i % 3 == 0 ? 1 : Math.pow(30, 2 * random.nextDouble() - 1);
      double major = Math.max(1, other);
      double narrow = Math.min(1, other);
      var aperture =
          new Aperture(
              i % 2 == 0,
              1,
              other,
              random.nextDouble(),
              Math.pow(3000, random.nextDouble()) / major);
      double farthest = 10 * aperture.k() * narrow * narrow;
      if (farthest > 2 * major) {
        double z = 2 * major * Math.pow(farthest / (2 * major), random.nextDouble());
        double x = i % 7 == 0 ? 1 : 20 * Math.pow(random.nextDouble(), 3);
        assertThat(Math.sqrt(RimIntegral.intensity(aperture, x, z)))
            .as("%s at %s, %s", aperture, x, z)
            .isCloseTo(Math.sqrt(ChordIntegral.intensity(aperture, x, z)), within(1e-5));
      }
    }
  }

  @Test
  void refusesWhatIsOutsideTheModelOrTooMuchWork() {
    var field = new DiffractedField(beam(""), -10, Cut.MAJOR);
    assertThatThrownBy(() -> field.mwPerCm2(List.of(new FieldPoint(3, 0), new FieldPoint(-1, 0))))
        .hasMessageContainingAll("points[1].axialM", "behind the aperture");
    assertThatThrownBy(() -> field.mwPerCm2(List.of(new FieldPoint(2.3, 0))))
        .hasMessageContaining("one diameter (2.4 m)");
    assertThatThrownBy(() -> field.mwPerCm2(List.of(new FieldPoint(3, Double.NaN))))
        .hasMessageContaining("points[0].radialM");
    assertThatThrownBy(() -> new DiffractedField(beam(""), 10, Cut.MAJOR))
        .hasMessageContaining("Did you mean -10 dB?");
    var huge =
        new DiffractedField(
            beam("antenna.diameterM=100&frequencies[0].frequencyGHz=100"), -10, Cut.MAJOR);
    assertThatThrownBy(() -> huge.mwPerCm2(Collections.nCopies(40_000, new FieldPoint(100, 100))))
        .hasMessageContaining("Send fewer");
    // Far to the side each point is summed over the area, so that a few are too many.
    assertThatThrownBy(() -> huge.mwPerCm2(Collections.nCopies(10, new FieldPoint(100, 2000))))
        .hasMessageContaining("Send fewer");
  }

  @Test
  void takesFromOneToFiftyThousandPoints() {
    var field = new DiffractedField(beam(""), -10, Cut.MAJOR);
    FieldPoint point = Cases.read("axialM=1 km&radialM=50 cm", FieldPoint::read);
    assertThat(point).isEqualTo(new FieldPoint(1000, 0.5));
    assertThat(field.mwPerCm2(Collections.nCopies(50_000, point))).hasSize(50_000);
    assertThatThrownBy(() -> field.mwPerCm2(Collections.nCopies(50_001, point)))
        .hasMessageContaining("at most 50000");
    assertThatThrownBy(() -> field.mwPerCm2(List.of())).hasMessageContaining("at least one");
  }

  /** Diffraction has no length of its own, so neither may the choice of nodes. */
  @ParameterizedTest
  @CsvSource({"true, 0.4", "true, 2.5", "false, 0.4", "false, 2.5"})
  void theFieldIsTheSameWhenEveryLengthIsScaled(boolean rectangular, double other) {
    for (double x : new double[] {0, 0.3, 2}) {
      double unit = ChordIntegral.intensity(new Aperture(rectangular, 1, other, 0.5, 300), x, 5);
      for (double scale : new double[] {0.02, 50}) {
        var scaled = new Aperture(rectangular, scale, other * scale, 0.5, 300 / scale);
        assertThat(RimIntegral.intensity(scaled, x * scale, 5 * scale))
            .isCloseTo(unit, withinPercentage(0.001));
        assertThat(ChordIntegral.intensity(scaled, x * scale, 5 * scale))
            .isCloseTo(unit, withinPercentage(0.001));
      }
    }
  }

  private static Beam beam(String changes) {
    return Beam.of(Cases.station(changes)).get(0);
  }
}
