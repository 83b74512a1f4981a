package com.radhaz.core.catalog;

import static java.util.Objects.requireNonNull;

import com.radhaz.core.input.Unit;
import com.radhaz.core.licensing.Band;
import com.radhaz.core.station.Frequency;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The gain that a datasheet's table gives at a frequency.
 *
 * @param below the listed point at or below the frequency
 * @param above the listed point at or above it
 */
public record CatalogGain(double frequencyGHz, double gainDbi, Frequency below, Frequency above) {
  /** Outside the bands of 47 CFR 25.103, points this close are taken to share a feed. */
  private static final double NEAR = 1.1;

  /** Empty unless the frequency is listed, or lies between two listed points of one band. */
  public static Optional<CatalogGain> at(double frequencyGHz, List<Frequency> listed) {
    Comparator<Frequency> order = Comparator.comparingDouble(Frequency::frequencyGHz);
    Optional<Frequency> below =
        listed.stream().filter(f -> f.frequencyGHz() <= frequencyGHz).max(order);
    Optional<Frequency> above =
        listed.stream().filter(f -> f.frequencyGHz() >= frequencyGHz).min(order);
    if (below.isEmpty() || above.isEmpty() || !oneBand(below.get(), above.get())) {
      return Optional.empty();
    }
    return Optional.of(
        new CatalogGain(
            frequencyGHz,
            between(frequencyGHz, below.get(), above.get()),
            below.get(),
            above.get()));
  }

  /** What to ask where {@link #at} has no answer. */
  public static String question(double frequencyGHz, List<Frequency> listed) {
    return "The catalog lists this antenna at %s, so it has no gain at %s. Enter the gain there."
        .formatted(
            listed.stream()
                .map(f -> Unit.GIGAHERTZ.show(f.frequencyGHz()))
                .collect(Collectors.joining(", ")),
            Unit.GIGAHERTZ.show(frequencyGHz));
  }

  public boolean interpolated() {
    return !below.equals(above);
  }

  /** Where the figure comes from, to follow it in a sentence. */
  public String origin() {
    return interpolated()
        ? "interpolated between the catalog’s " + point(below) + " and " + point(above)
        : "as the catalog lists it";
  }

  public String sentence() {
    return "The gain of " + point(new Frequency(frequencyGHz, gainDbi)) + " is " + origin() + ".";
  }

  /** A listed point, as in {@code 49.1 dBi at 14 GHz}. */
  public static String point(Frequency listed) {
    return Unit.DBI.show(requireNonNull(listed.gainDbi()))
        + " at "
        + Unit.GIGAHERTZ.show(listed.frequencyGHz());
  }

  private static boolean oneBand(Frequency below, Frequency above) {
    Band band = Band.of(below.frequencyGHz());
    return (band != Band.OTHER && band == Band.of(above.frequencyGHz()))
        || above.frequencyGHz() <= NEAR * below.frequencyGHz();
  }

  /** Linear in decibels against log f, which is exact where the efficiency is constant (eq. 15). */
  private static double between(double frequencyGHz, Frequency below, Frequency above) {
    double low = requireNonNull(below.gainDbi());
    if (below.equals(above)) {
      return low;
    }
    double part =
        Math.log(frequencyGHz / below.frequencyGHz())
            / Math.log(above.frequencyGHz() / below.frequencyGHz());
    return Math.round(100 * (low + part * (requireNonNull(above.gainDbi()) - low))) / 100.0;
  }
}
