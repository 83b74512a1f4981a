package com.radhaz.web.print;

import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * The bundled fonts. FontBox reads them, because Java's own fonts fail on a machine that has none.
 */
final class Fonts {
  static final String FAMILY = "DejaVu Sans";
  static final String REGULAR = "DejaVuSans.ttf";
  static final String BOLD = "DejaVuSans-Bold.ttf";

  private static final TrueTypeFont REGULAR_FONT = load(REGULAR);
  private static final TrueTypeFont BOLD_FONT = load(BOLD);

  private Fonts() {}

  static InputStream open(String file) {
    return requireNonNull(
        Fonts.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file), file);
  }

  /**
   * The fonts have Arabic and Hebrew letters, but the layout would print them in the wrong order.
   */
  static synchronized boolean canPrint(int codePoint) {
    byte direction = Character.getDirectionality(codePoint);
    boolean rightToLeft =
        direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
            || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    return !rightToLeft && glyph(REGULAR_FONT, codePoint) != 0 && glyph(BOLD_FONT, codePoint) != 0;
  }

  /** The text's outline, starting at the origin, with y downward. */
  static synchronized Shape outline(String text, double size) {
    Path2D outline = new Path2D.Double();
    try {
      int advance = 0;
      for (int codePoint : text.codePoints().toArray()) {
        int glyph = glyph(REGULAR_FONT, codePoint);
        outline.append(
            REGULAR_FONT
                .getGlyph()
                .getGlyph(glyph)
                .getPath()
                .getPathIterator(AffineTransform.getTranslateInstance(advance, 0)),
            false);
        advance += REGULAR_FONT.getAdvanceWidth(glyph);
      }
      double scale = size / REGULAR_FONT.getUnitsPerEm();
      return outline.createTransformedShape(AffineTransform.getScaleInstance(scale, -scale));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int glyph(TrueTypeFont font, int codePoint) {
    try {
      return font.getUnicodeCmapLookup().getGlyphId(codePoint);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TrueTypeFont load(String file) {
    try (InputStream in = open(file)) {
      return new TTFParser().parse(new RandomAccessReadBuffer(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
