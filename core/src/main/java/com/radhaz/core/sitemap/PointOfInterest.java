package com.radhaz.core.sitemap;

import com.radhaz.core.input.Checks;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.TextField;

/** A place where people may be, such as a balcony or a walkway. It may lie off the map. */
public record PointOfInterest(String name, double eastM, double northM, double heightM) {
  public static final TextField NAME = TextField.line("name", "Place", 100);

  public PointOfInterest {
    new Checks()
        .required(NAME, name)
        .range(Position.EAST, eastM)
        .range(Position.NORTH, northM)
        .range(Position.HEIGHT, heightM)
        .done();
  }

  public static PointOfInterest read(FieldReader in) {
    return new PointOfInterest(
        in.text(NAME),
        in.number(Position.EAST),
        in.number(Position.NORTH),
        in.number(Position.HEIGHT, Grounds.DEFAULT_PLAN_HEIGHT_M));
  }

  public Position position() {
    return new Position(eastM, northM, heightM);
  }
}
