package com.radhaz.web.sheet;

import java.text.Normalizer;

/**
 * A cell's text as a person would type it again.
 *
 * @param numeric a number that the workbook stored as one, so that its point is a decimal point
 * @param fault why the cell has no value, to follow its text in a sentence; usually empty
 */
public record SheetCell(String text, boolean numeric, String fault) {
  public static final SheetCell BLANK = new SheetCell("", false, "");

  public static SheetCell of(String text) {
    String clean = clean(text);
    return clean.isEmpty() ? BLANK : new SheetCell(clean, false, "");
  }

  static SheetCell faulty(String text, String fault) {
    return new SheetCell(text, false, fault);
  }

  /** Undoes what nobody can see: how accents, spaces and line ends are stored. */
  public static String clean(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replace('\u00A0', ' ')
        .replace('\u202F', ' ')
        .replace("\uFEFF", "")
        .replace("\u200B", "")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .strip();
  }

  public boolean blank() {
    return text.isEmpty();
  }
}
