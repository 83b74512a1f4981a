package com.radhaz.core.recheck;

import com.radhaz.core.input.Coded;

/** How a filed study stands up to being computed again. */
public enum Standing implements Coded {
  UNCHECKED("Not re-checked"),
  REPRODUCES("Reproduces"),
  WRONG("Wrong, on the safe side"),
  UNSAFE("Wrong, on the unsafe side");

  private final String label;

  Standing(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  public boolean needsCorrection() {
    return this == WRONG || this == UNSAFE;
  }
}
