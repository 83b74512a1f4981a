package com.radhaz.web.document;

import java.util.List;

/** A titled part of a document. */
public record Section(String title, List<Block> blocks) {
  public static Section of(String title, Block... blocks) {
    return new Section(title, List.of(blocks));
  }
}
