package com.radhaz.web.print;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;

/** The bundled fonts, so that an exhibit looks the same on every machine. */
final class Fonts {
  static final String FAMILY = "DejaVu Sans";
  static final String REGULAR = "DejaVuSans.ttf";
  static final String BOLD = "DejaVuSans-Bold.ttf";
  static final Font LABELS = load(REGULAR);

  private static final Font HEADINGS = load(BOLD);

  private Fonts() {}

  static InputStream open(String file) {
    return requireNonNull(
        Fonts.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file), file);
  }

  /**
   * The fonts have Arabic and Hebrew letters, but the layout would print them in the wrong order.
   */
  static boolean canPrint(int codePoint) {
    byte direction = Character.getDirectionality(codePoint);
    boolean rightToLeft =
        direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
            || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    return !rightToLeft && LABELS.canDisplay(codePoint) && HEADINGS.canDisplay(codePoint);
  }

  private static Font load(String file) {
    try (InputStream in = open(file)) {
      return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(12f);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("The bundled font " + file + " cannot be read", e);
    }
  }
}
