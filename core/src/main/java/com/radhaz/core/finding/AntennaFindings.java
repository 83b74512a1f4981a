package com.radhaz.core.finding;

import com.radhaz.core.aperture.Beam;
import com.radhaz.core.aperture.Oet65Edition9701;
import com.radhaz.core.input.Unit;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.station.Antenna;
import com.radhaz.core.station.Frequency;
import java.math.RoundingMode;
import java.util.Optional;

/** Finds antenna figures that are impossible, inconsistent or outside the method's range. */
public final class AntennaFindings {
  private static final double EFFICIENCY_TOLERANCE = 0.05;
  private static final int SMALLEST_WAVELENGTHS = 5;

  private AntennaFindings() {}

  public static void find(Beam beam, Findings findings) {
    String at = "At " + Unit.GIGAHERTZ.show(beam.frequency().frequencyGHz());
    double implied = beam.impliedEfficiency();
    Optional<String> impossible = impossibleGain(beam.antenna(), beam.frequency());
    if (impossible.isPresent()) {
      findings.add(
          FindingCode.GAIN_EXCEEDS_APERTURE,
          impossible.get(),
          "Check the gain, the frequency, and the antenna's size and shape.");
    } else if (Math.abs(implied - beam.efficiency()) > EFFICIENCY_TOLERANCE) {
      findings.add(
          FindingCode.EFFICIENCY_GAIN_MISMATCH,
          "%s a gain of %s implies an efficiency of %s, but %s is given."
              .formatted(
                  at,
                  Unit.DBI.show(beam.gain().dbi()),
                  Figures.fixed(implied, 3),
                  Figures.plain(beam.efficiency())),
          "Check both against the datasheet, or leave the efficiency out to have it derived.");
    }
    double wavelengths =
        beam.antenna().smallestDimension().meters() / beam.frequency().wavelength().meters();
    if (wavelengths < SMALLEST_WAVELENGTHS) {
      findings.add(
          FindingCode.SMALL_APERTURE,
          "%s the aperture is only %s wavelengths across.".formatted(at, Figures.down(wavelengths)),
          "Below 5 an aperture method is doubtful; confirm the result by measurement or another"
              + " model.");
    }
  }

  /** If the aperture cannot have the given gain, says what it can have at most. */
  public static Optional<String> impossibleGain(Antenna antenna, Frequency frequency) {
    Double given = frequency.gainDbi();
    double greatest = Oet65Edition9701.gain(1, antenna.area(), frequency.wavelength()).dbi();
    if (given == null || given <= greatest) {
      return Optional.empty();
    }
    return Optional.of(
        "At %s an aperture of %s m² cannot exceed %s dBi, but %s is given."
            .formatted(
                Unit.GIGAHERTZ.show(frequency.frequencyGHz()),
                Figures.significant(antenna.area().squareMeters()),
                Figures.fixed(greatest, 2, RoundingMode.FLOOR),
                Unit.DBI.show(given)));
  }
}
