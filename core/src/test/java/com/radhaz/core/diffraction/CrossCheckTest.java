package com.radhaz.core.diffraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.radhaz.core.Cases;
import com.radhaz.core.aperture.Beam;
import com.radhaz.core.contour.Frame;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrossCheckTest {
  @ParameterizedTest
  @CsvSource({"0, 1.00", "-10, 1.12", "-20, 1.35"})
  void aTaperRaisesThePeakAboveTheBulletins(double taper, double ratio) {
    Comparison found = CrossCheck.of(Cases.station(""), taper).frequencies().get(0);
    assertThat(found.peak().mwPerCm2() / found.nearField()).isCloseTo(ratio, within(0.006));
  }

  /** Snf is 0.0570 mW/cm² for each watt, and the true peak 1.12 times that. */
  @ParameterizedTest
  @CsvSource({"15, ''", "17, public", "85, occupational"})
  void advisesOfAPeakAboveALimitThatTheBulletinMeets(double watts, String tier) {
    List<String> advice =
        CrossCheck.of(Cases.station("transmitter.powerW=" + watts), -10).advice().stream()
            .filter(text -> text.contains("true peak"))
            .toList();
    assertThat(advice)
        .hasSize(tier.isEmpty() ? 0 : 1)
        .allMatch(text -> text.contains("exceeds the " + tier + " limit"));
  }

  @Test
  void findsWhereAUniformAxisFallsToTheLimit() {
    // On the axis S = Snf·sin²(πRnf/2R), which is 3Snf/4 at 1.5 Rnf. The bulletin is there at 4/3
    // Rnf.
    Beam beam = Beam.of(Cases.station("")).get(0);
    CrossCheck check =
        CrossCheck.of(
            Cases.station("transmitter.powerW=" + 40 / beam.nearField().mwPerCm2() / 0.75), 0);
    assertThat(check.frequencies().get(0).reachM().publicTier())
        .isCloseTo(1.5 * beam.nearFieldExtent().meters(), within(0.05));
    assertThat(check.advice())
        .singleElement()
        .asString()
        .contains("beyond the bulletin’s safe distance");
    double end =
        check.maps().get(Cut.MAJOR).publicTier().rings().stream()
            .mapToDouble(ring -> ring.bounds().right())
            .max()
            .orElseThrow();
    assertThat(Math.pow(10, end)).isCloseTo(1.5 * beam.nearFieldExtent().meters(), within(0.7));
    assertThat(check.maps().get(Cut.MAJOR).occupational().rings()).isEmpty();
  }

  @Test
  void showsTheWorstFrequencyAndBothPlanesOfAPanel() {
    CrossCheck check =
        CrossCheck.of(
            Cases.station(
                "antenna.shape=rectangular&antenna.minorM=0.5&antenna.efficiency=0.6&frequencies[0].gainDbi=&frequencies[1].frequencyGHz=0.9"),
            -10);
    assertThat(check.maps()).containsOnlyKeys(Cut.MAJOR, Cut.MINOR);
    Comparison shown = check.frequencies().get(check.shown());
    assertThat(check.frequencies())
        .allMatch(
            each ->
                each.peak().mwPerCm2() / each.limits().publicTier()
                    <= shown.peak().mwPerCm2() / shown.limits().publicTier());
  }

  @Test
  void refusesAnApertureThatWouldTakeMinutes() {
    assertThatThrownBy(
            () ->
                CrossCheck.of(
                    Cases.station(
                        "antenna.shape=rectangular&antenna.diameterM=100&antenna.minorM=90&frequencies[0].frequencyGHz=100"),
                    -10))
        .hasMessageContaining("would take too long");
  }

  /**
   * On the axis of a uniform aperture, S = Snf·|1 − (z/R)·exp(ik(R − z))|²/4, R being to the rim.
   */
  @Test
  void drawsTheAxisRippleByRippleAndFindsItsSummit() {
    CrossCheck check = CrossCheck.of(Cases.station(""), 0);
    Comparison found = check.frequencies().get(0);
    double wavelength = 0.299792458 / 14.25;
    List<Sample> drawn = check.axis().stream().filter(each -> each.axialM() > 10).toList();
    assertThat(drawn)
        .hasSizeGreaterThan(200)
        .isSortedAccordingTo(Comparator.comparingDouble(Sample::axialM));
    for (Sample each : drawn) {
      double rim = Math.hypot(each.axialM(), 1.2);
      double slant = each.axialM() / rim;
      double lag = 2 * Math.PI * (rim - each.axialM()) / wavelength;
      assertThat(each.mwPerCm2())
          .isCloseTo(
              found.nearField() * (1 + slant * slant - 2 * slant * Math.cos(lag)) / 4,
              within(0.02));
    }
    assertThat(found.peak().axialM()).isCloseTo(1.2 * 1.2 / wavelength, within(0.03));
  }

  /** 49.2 dBi implies 0.6476. A circle's own efficiency is 1 if uniform, and 0.9175 at −10 dB. */
  @ParameterizedTest
  @CsvSource({"49.2, 0, 0.6476", "49.2, -10, 0.7058", "51, -10, 1"})
  void radiatesTheShareThatGivesTheStatedGain(double dbi, double taper, double share) {
    Comparison found =
        CrossCheck.of(Cases.station("frequencies[0].gainDbi=" + dbi), taper).frequencies().get(0);
    assertThat(found.radiatedShare()).isCloseTo(share, within(1e-4));
  }

  /** Twice Rff; 1.5·√(PG/4πL) at 4 kW; and ten diameters where Rff is only 3.5 m. */
  @ParameterizedTest
  @CsvSource({
    "'', 328.55",
    "transmitter.powerW=4000, 2440.7",
    "frequencies[0].frequencyGHz=0.3&frequencies[0].gainDbi=10, 24"
  })
  void mapsACircleOnceFromOneDiameterToPastEveryExcess(String station, double toM) {
    CrossCheck check = CrossCheck.of(Cases.station(station), 0);
    assertThat(check.maps()).containsOnlyKeys(Cut.MAJOR);
    Frame frame = check.maps().get(Cut.MAJOR).frame();
    assertThat(Math.pow(10, frame.left())).isCloseTo(2.4, within(1e-9));
    assertThat(Math.pow(10, frame.right())).isCloseTo(toM, withinPercentage(0.01));
  }

  @Test
  void showsTheFrequencyWithTheLowerLimitOverOneWithTheHigherPeak() {
    // Efficiencies of 0.648 and 0.439, against limits of 1 and 0.4 mW/cm².
    CrossCheck check =
        CrossCheck.of(
            Cases.station("frequencies[1].frequencyGHz=0.6&frequencies[1].gainDbi=20"), 0);
    assertThat(check.shown()).isEqualTo(1);
  }

  /**
   * By Fresnel's integrals a slit peaks at 1.80 times its own density, here 4 m out, and a straight
   * edge at 1.37 times, 0.25 m inside it. The aperture's own density is Snf/4.
   */
  @Test
  void findsThePeakOfALongPanelNearItsEnd() {
    Comparison found =
        CrossCheck.of(
                Cases.station(
                    "antenna.shape=rectangular&antenna.minorM=0.5&frequencies[0].gainDbi=44"),
                0)
            .frequencies()
            .get(0);
    assertThat(found.peak().mwPerCm2() / found.nearField())
        .isCloseTo(1.80 * 1.37 / 4, withinPercentage(5));
    assertThat(found.peak().radialM()).isCloseTo(1.2 - 0.25, within(0.05));
  }
}
