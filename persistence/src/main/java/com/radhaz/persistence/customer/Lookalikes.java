package com.radhaz.persistence.customer;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.register.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Catches a new customer whose name differs from another's only in punctuation or legal form. */
public final class Lookalikes {
  private static final Pattern SEPARATOR = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern FORM =
      Pattern.compile(
          "^the |( (inc|incorporated|llc|ltd|limited|corp|corporation|co|company)\\b)++$");

  private final Map<String, String> names = new HashMap<>();

  Lookalikes(List<String> onFile) {
    onFile.forEach(name -> names.putIfAbsent(likeness(name), name));
  }

  /** Counts a name that is not on file as a customer from now on, unless it resembles another's. */
  public void admit(String field, String name) {
    String other = names.computeIfAbsent(likeness(name), key -> name);
    if (!Names.same(other, name)) {
      throw new InvalidInputException(
          field,
          "This is nearly the name of the customer “"
              + other
              + "”. Spell it the same, or if it is another customer, add it under Customers"
              + " first.");
    }
  }

  private static String likeness(String name) {
    String words =
        SEPARATOR.matcher(Names.key(List.of(name)).replace(".", "")).replaceAll(" ").strip();
    return FORM.matcher(words).replaceAll("").replace(" ", "");
  }
}
