package com.radhaz.web.sheet;

import static java.util.Objects.requireNonNullElse;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/** A cursor over a part of a workbook. It goes by local names, which strict files share. */
final class XmlPart implements AutoCloseable {
  private static final int DEEPEST = 100;

  private final Allowance in;
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(InputStream in) throws XMLStreamException {
    this.in = new Allowance(in);
    this.xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(this.in);
  }

  boolean nextElement() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one at that {@link #depth}, or else to its end. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      if (step() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  String attribute(String name) {
    return requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** The text inside this element. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      step();
      if (xml.isCharacters()) {
        append(text, xml.getText());
      }
    }
    return text.toString();
  }

  /** The runs of a string, without its phonetic guide and with escapes such as _x000D_ undone. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int own = depth;
    while (nextWithin(own)) {
      if (is("rPh")) {
        text();
      } else if (is("t")) {
        append(text, text());
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : new XSSFRichTextString(text.toString()).getString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int step() throws XMLStreamException {
    in.renew();
    int event = xml.next();
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    if (depth > DEEPEST) {
      throw new XMLStreamException("No workbook nests this deep");
    }
    return event;
  }

  private static void append(StringBuilder text, String more) {
    if (text.append(more).length() > SheetLimits.LONGEST_TEXT) {
      throw SheetLimits.exceeded(
          "A cell has more than the limit of %,d characters.", SheetLimits.LONGEST_TEXT);
    }
  }

  /** The parser holds a tag or a comment whole, so an endless one must not reach it. */
  private static final class Allowance extends FilterInputStream {
    private static final int LONGEST_TOKEN = 1024 * 1024;

    private int left = LONGEST_TOKEN;

    Allowance(InputStream in) {
      super(in);
    }

    void renew() {
      left = LONGEST_TOKEN;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      left -= Math.max(0, count);
      if (left < 0) {
        throw new IOException("No workbook has so long a tag");
      }
      return count;
    }
  }
}
