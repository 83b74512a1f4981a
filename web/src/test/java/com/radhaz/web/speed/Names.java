package com.radhaz.web.speed;

import java.util.List;

/** Made-up names, the same on every run, so that a search knows what it should find. */
final class Names {
  private static final String CONSONANTS = "bdfgklmnprstvz";
  private static final String VOWELS = "aeiou";
  private static final List<String> TRADES =
      List.of("Broadcasting", "Teleport", "University", "Networks", "Energy");

  private Names() {}

  static String customer(long id) {
    return word(id + 1_000_000) + " " + TRADES.get((int) (id % TRADES.size()));
  }

  static String projectNumber(long id) {
    return "P-" + (10_000 + id);
  }

  static String place(long study) {
    return word(study);
  }

  static String callSign(long study) {
    return "E" + (100_000 + study);
  }

  static String word(long number) {
    StringBuilder word = new StringBuilder();
    long rest = number * 7919;
    for (int i = 0; i < 4; i++) {
      char consonant = CONSONANTS.charAt((int) (rest % CONSONANTS.length()));
      rest /= CONSONANTS.length();
      word.append(i == 0 ? Character.toUpperCase(consonant) : consonant)
          .append(VOWELS.charAt((int) (rest % VOWELS.length())));
      rest /= VOWELS.length();
    }
    return word.toString();
  }
}
