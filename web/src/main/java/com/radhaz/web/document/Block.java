package com.radhaz.web.document;

import com.radhaz.web.figure.Drawing;
import java.util.List;
import java.util.stream.Stream;

/**
 * A piece of a document. Pages, the PDF and the Word file render the same blocks, all as plain
 * text.
 */
public sealed interface Block {
  default String kind() {
    return getClass().getSimpleName();
  }

  /** A heading inside a section. */
  record Heading(String text) implements Block {}

  /** Running text. */
  record Paragraph(String text) implements Block {}

  /** Text that the reader must not miss. */
  record Notice(String text) implements Block {}

  /** A list of statements. */
  record Bullets(List<String> items) implements Block {}

  /** A table; with no headers, a list of labelled values. */
  record Grid(List<String> headers, List<List<Cell>> rows) implements Block {}

  /** A drawing with its caption. */
  record Figure(String caption, Drawing drawing) implements Block {}

  /**
   * An equation with its numbers filled in, and the case that it holds for if there are several.
   */
  record Equation(String label, String text) implements Block {
    public List<Term> terms() {
      return Stream.of(text.split(" = ", -1)).map(Term::of).toList();
    }
  }
}
