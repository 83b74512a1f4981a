package com.radhaz.persistence.study;

import com.radhaz.core.input.Coded;

/** Where a revision stands in its life. */
public enum State implements Coded {
  DRAFT("Draft"),
  IN_REVIEW("In review"),
  REVIEWED("Reviewed"),
  APPROVED("Approved"),
  ISSUED("Issued"),
  SUPERSEDED("Superseded"),
  VOID("Void");

  private final String label;

  State(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /** Still on its way to being issued. A study has at most one such revision. */
  public boolean open() {
    return this != ISSUED && this != SUPERSEDED && this != VOID;
  }
}
