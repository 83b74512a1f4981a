package com.radhaz.core.sitemap;

import com.radhaz.core.aperture.Beam;
import com.radhaz.core.aperture.Oet65Edition9701;
import com.radhaz.core.limits.LimitSet;
import com.radhaz.core.limits.SignCategory;
import com.radhaz.core.quantity.Area;
import com.radhaz.core.quantity.Length;
import com.radhaz.core.station.Antenna;
import com.radhaz.core.station.Frequency;
import com.radhaz.core.station.MethodOptions;
import com.radhaz.core.station.Station;
import com.radhaz.core.station.Transmitter;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** An antenna on a site, with all of its study that the map depends on. */
public record SiteAntenna(
    String name,
    Position center,
    Pointing pointing,
    Antenna antenna,
    Transmitter transmitter,
    List<Frequency> frequencies,
    LimitSet limits) {
  public SiteAntenna {
    frequencies = List.copyOf(frequencies);
  }

  public static SiteAntenna of(String name, Position center, Pointing pointing, Station station) {
    return new SiteAntenna(
        name,
        center,
        pointing,
        station.antenna(),
        station.transmitter(),
        station.frequencies(),
        station.method().limits());
  }

  public List<Beam> beams() {
    return frequencies.stream()
        .map(frequency -> new Beam(antenna, transmitter, frequency))
        .toList();
  }

  /** 4P over the area of the feed or the subreflector, whichever is the smaller. */
  FeedHazard feedHazard() {
    OptionalDouble centimeters =
        Stream.concat(
                Stream.ofNullable(antenna.feedDiameterCm()),
                Stream.ofNullable(antenna.subreflectorDiameterCm()))
            .mapToDouble(each -> each)
            .min();
    if (centimeters.isEmpty()) {
      return new FeedHazard(null, null);
    }
    double density =
        Oet65Edition9701.overArea(
                MethodOptions.BULLETIN_SURFACE_FACTOR,
                beams().get(0).powerInsideRadome(),
                Area.ofCircle(new Length(centimeters.getAsDouble() / 100)))
            .mwPerCm2();
    return new FeedHazard(
        density,
        Collections.max(
            frequencies.stream()
                .map(each -> SignCategory.of(density, limits.limits(each.frequencyGHz())))
                .toList()));
  }
}
