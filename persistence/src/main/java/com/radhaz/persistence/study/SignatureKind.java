package com.radhaz.persistence.study;

import com.radhaz.core.input.Coded;

/** What a signature attests. */
public enum SignatureKind implements Coded {
  PREPARED("Prepared by"),
  REVIEWED("Reviewed by"),
  APPROVED("Approved by");

  private final String label;

  SignatureKind(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
