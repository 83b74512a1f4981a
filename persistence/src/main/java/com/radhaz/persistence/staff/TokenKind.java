package com.radhaz.persistence.staff;

import java.time.Duration;

/** What a token opens, and for how long. */
public enum TokenKind {
  BROWSER(12),
  API(30 * 24);

  private final int hours;

  TokenKind(int hours) {
    this.hours = hours;
  }

  Duration lifetime() {
    return Duration.ofHours(hours);
  }
}
