package com.radhaz.persistence.staff;

import com.radhaz.core.input.Checks;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.NumberField;
import com.radhaz.core.input.TextField;
import com.radhaz.core.input.Unit;

/** What a new API token is called, and how many days it lasts. */
public record TokenRequest(String name, int days) {
  public static final TextField NAME = TextField.line("name", "Token name", 100);
  public static final NumberField DAYS =
      new NumberField("days", "Days until it expires", Unit.COUNT, 1, 365);
  public static final TokenRequest DEFAULT =
      new TokenRequest("Unnamed", (int) TokenKind.API.lifetime().toDays());

  public TokenRequest {
    new Checks().required(NAME, name).range(DAYS, days).done();
  }

  public static TokenRequest read(FieldReader in) {
    String name = in.text(NAME);
    return new TokenRequest(name.isEmpty() ? DEFAULT.name() : name, in.count(DAYS, DEFAULT.days()));
  }
}
