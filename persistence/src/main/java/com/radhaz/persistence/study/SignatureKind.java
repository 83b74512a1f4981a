package com.radhaz.persistence.study;

import com.radhaz.core.input.Coded;

/** What a signature attests. */
public enum SignatureKind implements Coded {
  PREPARED(
      "Prepared by",
      "I prepared this study, and its inputs are correct to the best of my knowledge."),
  REVIEWED("Reviewed by", "I checked its inputs, method and results."),
  APPROVED("Approved by", "I approve this content for issue.");

  private final String label;
  private final String statement;

  SignatureKind(String label, String statement) {
    this.label = label;
    this.statement = statement;
  }

  /** What the exhibit prints over the signer's name. */
  public String statement() {
    return statement;
  }

  @Override
  public String label() {
    return label;
  }
}
