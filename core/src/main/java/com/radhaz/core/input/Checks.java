package com.radhaz.core.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a value's problems on construction, so that the user sees them all at once. */
public final class Checks {
  private final List<FieldProblem> problems = new ArrayList<>();

  public Checks range(NumberField field, @Nullable Number value) {
    if (value != null) {
      field
          .problem(value.doubleValue())
          .ifPresent(message -> refuseIf(true, field.name(), message));
    }
    return this;
  }

  public Checks each(NumberField field, List<Double> values, int most) {
    values.stream().limit(most).forEach(value -> range(field, value));
    return atMost(field.name(), values, most);
  }

  public Checks atMost(String field, Collection<?> values, int most) {
    return refuseIf(
        values.size() > most, field, "Give at most %d; got %d.".formatted(most, values.size()));
  }

  public Checks text(TextField field, String value) {
    field.problem(value).ifPresent(message -> refuseIf(true, field.name(), message));
    return this;
  }

  public Checks required(TextField field, String value) {
    return refuseIf(value.isBlank(), field.name(), field.label() + " is required.")
        .text(field, value);
  }

  public Checks refuseIf(boolean wrong, String field, String message) {
    if (wrong) {
      problems.add(new FieldProblem(field, message));
    }
    return this;
  }

  public void done() {
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }
}
