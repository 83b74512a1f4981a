package com.radhaz.web.document;

import java.util.List;

/** A piece of a document. Pages and the PDF render the same blocks. All text is plain text. */
public sealed interface Block {
  default String kind() {
    return getClass().getSimpleName();
  }

  /** A heading inside a section. */
  record Heading(String text) implements Block {}

  /** Running text. */
  record Paragraph(String text) implements Block {}

  /** A list of statements. */
  record Bullets(List<String> items) implements Block {}

  /** A table; with no headers, a list of labelled values. */
  record Grid(List<String> headers, List<List<Cell>> rows) implements Block {}

  /** An equation with its numbers filled in. An underscore starts a subscript. */
  record Equation(String text) implements Block {
    /** The text in pieces, of which every second one is a subscript. */
    public List<String> pieces() {
      return List.of(text.replaceAll("_([a-z]+)", "|$1|").split("\\|", -1));
    }
  }
}
