package com.radhaz.core.recheck;

import static java.util.Objects.requireNonNull;

import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.Numerals;
import com.radhaz.core.input.UnreadableException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** A filing's figures as text, because their last digit says how exact they are. */
public record Printed(Map<PrintedFigure, String> figures) {
  private static final double RELATIVE_TOLERANCE = 0.01;
  private static final double DECIBEL_TOLERANCE = 0.05;

  public Printed {
    figures = Collections.unmodifiableMap(new TreeMap<>(figures));
  }

  public static Printed read(FieldReader in) {
    Map<PrintedFigure, String> figures = new EnumMap<>(PrintedFigure.class);
    for (PrintedFigure figure : PrintedFigure.values()) {
      String text = in.text(figure.field());
      if (text.isEmpty() || figure.field().problem(text).isPresent()) {
        continue;
      }
      try {
        BigDecimal number = Numerals.parse(text.replace('−', '-'));
        figures.put(figure, number.toString());
        if (!Double.isFinite(number.doubleValue())) {
          in.refuse(figure.code(), figure.label() + ": “" + text + "” is too large.");
        }
      } catch (UnreadableException e) {
        in.refuse(figure.code(), "%s: “%s” %s.".formatted(figure.label(), text, e.getMessage()));
      }
    }
    return new Printed(figures);
  }

  BigDecimal value(PrintedFigure figure) {
    return new BigDecimal(requireNonNull(figures.get(figure)));
  }

  /** Within half a unit of the last printed digit, or else 1%, or 0.05 for decibels. */
  boolean agrees(PrintedFigure figure, double computed) {
    BigDecimal printed = value(figure);
    double tolerance =
        figure.inDecibels() ? DECIBEL_TOLERANCE : RELATIVE_TOLERANCE * Math.abs(computed);
    return Math.abs(printed.doubleValue() - computed)
        <= Math.max(tolerance, printed.ulp().doubleValue() / 2);
  }
}
