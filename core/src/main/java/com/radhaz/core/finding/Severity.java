package com.radhaz.core.finding;

import com.radhaz.core.input.Coded;

/** An error blocks submission, a warning must be acknowledged, and a note informs. */
public enum Severity implements Coded {
  ERROR("Error"),
  WARNING("Warning"),
  NOTE("Note");

  private final String label;

  Severity(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
