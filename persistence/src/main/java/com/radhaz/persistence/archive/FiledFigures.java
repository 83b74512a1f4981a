package com.radhaz.persistence.archive;

import com.radhaz.core.input.FieldReader;
import com.radhaz.core.recheck.Printed;
import com.radhaz.core.recheck.Recheck;
import com.radhaz.core.station.Station;
import java.util.Optional;

/** What a filed study put in, and what it printed. */
public record FiledFigures(Station station, Printed printed) {
  public static FiledFigures read(FieldReader in) {
    Optional<Station> station = in.part("station").attempt(Station::read);
    Printed printed = Printed.read(in.part(Recheck.PRINTED));
    in.stopIfRefused();
    return new FiledFigures(station.orElseThrow(), printed);
  }

  public Recheck recheck() {
    return Recheck.of(station, printed);
  }
}
