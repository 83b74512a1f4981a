package com.radhaz.persistence.study;

import com.radhaz.core.input.Coded;

/** How an exhibit is arranged. */
public enum Layout implements Coded {
  FULL("Full: cover, summary, each region in prose"),
  SHORT("Short: summary, with calculations as an appendix");

  private final String label;

  Layout(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
