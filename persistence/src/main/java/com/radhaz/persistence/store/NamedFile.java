package com.radhaz.persistence.store;

import java.text.Normalizer;

/** A file that somebody sent, before it is stored. */
public final class NamedFile {
  private static final int LONGEST_NAME = 150;

  private final String name;
  private final byte[] content;

  /** The name loses its folders, and whatever a header, a ZIP or a manifest could misread. */
  public NamedFile(String name, byte[] content) {
    String own =
        Normalizer.normalize(name, Normalizer.Form.NFC)
            .replaceAll("(?s).*[/\\\\]", "")
            .replaceAll("[\\p{C}\"*:<>?|]", "_")
            .strip();
    int surplus = Math.max(0, own.codePointCount(0, own.length()) - LONGEST_NAME);
    this.name = own.matches("\\.*") ? "file" : own.substring(own.offsetByCodePoints(0, surplus));
    this.content = content;
  }

  public String name() {
    return name;
  }

  public byte[] content() {
    return content;
  }
}
