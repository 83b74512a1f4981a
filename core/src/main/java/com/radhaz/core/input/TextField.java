package com.radhaz.core.input;

import java.util.Optional;
import java.util.regex.Pattern;

/** A text input: its name in forms and the API, its label and its greatest length. */
public record TextField(String name, String label, int maxLength, boolean multiline) {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");

  public static TextField line(String name, String label, int maxLength) {
    return new TextField(name, label, maxLength, false);
  }

  public static TextField paragraphs(String name, String label, int maxLength) {
    return new TextField(name, label, maxLength, true);
  }

  /** Why the text is refused, if it is. */
  public Optional<String> problem(String text) {
    if (text.length() > maxLength) {
      return Optional.of(
          "%s may have at most %d characters; got %d.".formatted(label, maxLength, text.length()));
    }
    if (UNPRINTABLE.matcher(text).find()) {
      return Optional.of(label + " contains a control character; retype it.");
    }
    if (!multiline && text.contains("\n")) {
      return Optional.of(label + " must be a single line.");
    }
    return Optional.empty();
  }
}
