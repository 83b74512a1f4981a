package com.radhaz.web.document;

import com.radhaz.core.input.Coded;

/**
 * A table cell.
 *
 * @param style how it is shown: a verdict's or state's code, {@code figure}, {@code copy} or {@code
 *     hash}
 */
public record Cell(String text, String style, String link) {
  public static Cell of(String text) {
    return new Cell(text, "", "");
  }

  public static Cell figure(String text) {
    return new Cell(text, "figure", "");
  }

  public static Cell badge(Coded status) {
    return new Cell(status.label(), "badge " + status.code(), "");
  }

  public static Cell link(String text, String address) {
    return new Cell(text, "", address);
  }
}
