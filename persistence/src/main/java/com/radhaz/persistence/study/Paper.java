package com.radhaz.persistence.study;

import com.radhaz.core.input.Coded;

/** The size of an exhibit’s pages. */
public enum Paper implements Coded {
  LETTER("Letter"),
  A4("A4");

  private final String label;

  Paper(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
