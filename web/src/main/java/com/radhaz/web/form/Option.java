package com.radhaz.web.form;

import com.radhaz.core.input.Coded;

/** One of a control's choices. */
public record Option(String value, String label) {
  public static Option of(Coded choice) {
    return new Option(choice.code(), choice.label());
  }
}
