package com.radhaz.persistence.store;

import com.radhaz.core.input.FieldReader;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** A calendar day, in the firm's time zone. */
public record DateField(String name, String label) {
  public @Nullable LocalDate read(FieldReader in) {
    String text = in.verbatim(name).strip();
    try {
      if (text.matches("(19|20)\\d\\d-\\d\\d-\\d\\d")) {
        return LocalDate.parse(text);
      }
    } catch (DateTimeParseException noSuchDay) {
      in.refuse(name, label + ": there is no day " + text + ".");
    }
    if (!text.isEmpty()) {
      in.refuse(name, label + " must be a date such as 2025-03-31.");
    }
    return null;
  }
}
