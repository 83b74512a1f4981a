package com.radhaz.web.exhibit;

import com.radhaz.core.input.Unit;
import com.radhaz.core.pointing.Coordinates;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.station.Antenna;
import com.radhaz.core.station.Frequency;
import com.radhaz.core.station.Mount;
import com.radhaz.core.station.Shape;
import com.radhaz.core.station.Site;
import com.radhaz.core.station.Transmitter;
import com.radhaz.persistence.study.Draft;
import com.radhaz.web.document.Facts;
import com.radhaz.web.document.Section;

/** A station's inputs, as the exhibit lists them. */
final class ParameterSection {
  private ParameterSection() {}

  static Section of(Draft draft) {
    Antenna antenna = draft.station().antenna();
    Transmitter transmitter = draft.station().transmitter();
    Facts facts =
        new Facts()
            .add("Antenna", draft.antennaName())
            .add("Shape", antenna.shape().label())
            .add("Diameter or major axis, D", Figures.distance(antenna.diameterM()))
            .add(
                "Minor axis, d",
                antenna.shape() == Shape.CIRCULAR ? null : antenna.minorM(),
                Figures::distance)
            .add("Subreflector diameter", antenna.subreflectorDiameterCm(), Unit.CENTIMETERS::show)
            .add("Feed diameter", antenna.feedDiameterCm(), Unit.CENTIMETERS::show)
            .add("Aperture efficiency, η", antenna.efficiency(), Figures::plain)
            .add("Radome loss", Unit.DECIBELS.show(antenna.radomeLossDb()))
            .add("Identical antennas", Integer.toString(antenna.count()));
    for (Frequency frequency : draft.station().frequencies()) {
      Double gain = frequency.gainDbi();
      facts.add(
          "Frequency and gain",
          Unit.GIGAHERTZ.show(frequency.frequencyGHz())
              + ", "
              + (gain == null ? "gain derived" : Unit.DBI.show(gain)));
    }
    facts
        .add("Amplifier power per carrier", Unit.WATTS.show(transmitter.powerW()))
        .add("Carriers", Integer.toString(transmitter.carriers()))
        .add("Fraction of power used", Figures.plain(transmitter.powerFraction()))
        .add("Line loss", Unit.DECIBELS.show(transmitter.lineLossDb()))
        .add("Duty cycle", Figures.plain(transmitter.dutyCycle()));
    Site site = draft.station().site();
    if (site != null) {
      facts
          .add("Site", site.name())
          .add("Kind of station", site.kind().label())
          .add("Mount", site.mount(), Mount::label)
          .add("Latitude", site.latitudeDeg(), Coordinates::latitude)
          .add("Longitude", site.longitudeDeg(), Coordinates::longitude)
          .add("Ground elevation", site.groundElevationM(), Figures::distance)
          .add("Building height", site.buildingHeightM(), Figures::distance)
          .add("Antenna top above ground", site.antennaTopM(), Figures::distance)
          .add("Horizon elevation", Unit.DEGREES.show(site.horizonElevationDeg()))
          .add("Minimum elevation", site.minimumElevationDeg(), Unit.DEGREES::show);
    }
    return Section.of("Station parameters", facts.toBlock());
  }
}
