package com.radhaz.persistence.wording;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.aperture.Summary;
import com.radhaz.core.input.Coded;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.station.Station;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A figure or name that wording refers to in braces, so that nobody retypes it. */
public enum Placeholder implements Coded {
  CUSTOMER("the customer’s name"),
  DIAMETER("the antenna’s diameter"),
  POWER("the power at the flange"),
  PUBLIC_DISTANCE("the public safe distance"),
  OCCUPATIONAL_DISTANCE("the occupational safe distance"),
  SIGN("the sign’s category"),
  LIMITS("the limit set");

  static final Pattern IN_BRACES = Pattern.compile("\\{([^{}]*)}");

  private final String label;

  Placeholder(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /** Fills in wording that was checked when it was saved. */
  public static String fill(String wording, String customer, Station station, Analysis analysis) {
    return IN_BRACES
        .matcher(wording)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    Coded.find(Placeholder.class, match.group(1))
                        .orElseThrow()
                        .value(customer, station, analysis)));
  }

  private String value(String customer, Station station, Analysis analysis) {
    Summary summary = analysis.summary();
    return switch (this) {
      case CUSTOMER -> customer;
      case DIAMETER -> Figures.distance(station.antenna().diameterM());
      case POWER -> Figures.significant(analysis.feedPowerW()) + " W";
      case PUBLIC_DISTANCE -> Figures.distanceUp(summary.safeDistanceM().publicTier());
      case OCCUPATIONAL_DISTANCE -> Figures.distanceUp(summary.safeDistanceM().occupational());
      case SIGN -> summary.sign().label() + ", " + summary.sign().signalWord();
      case LIMITS -> station.method().limits().label();
    };
  }
}
