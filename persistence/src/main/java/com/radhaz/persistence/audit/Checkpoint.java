package com.radhaz.persistence.audit;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.core.input.TextField;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The end of the chain at some moment. Kept outside the database, it shows a chain that was later
 * cut short or rewritten, which the chain alone cannot.
 */
public record Checkpoint(long sequence, String hash) {
  public static final TextField FIELD = TextField.paragraphs("checkpoint", "Checkpoint", 1000);
  private static final Pattern CODE = Pattern.compile("\\b(\\d{1,18})-([0-9a-f]{64})\\b");

  /** Finds the code in whatever was pasted with it. */
  public static Checkpoint parse(String text) {
    Matcher code = CODE.matcher(text.toLowerCase(Locale.ROOT));
    if (!code.find()) {
      throw new InvalidInputException(
          FIELD.name(),
          "Checkpoint must be a number, a hyphen and 64 hexadecimal digits. Paste it whole.");
    }
    return new Checkpoint(Long.parseLong(code.group(1)), code.group(2));
  }

  public String code() {
    return sequence + "-" + hash;
  }
}
