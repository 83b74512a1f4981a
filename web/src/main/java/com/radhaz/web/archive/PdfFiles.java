package com.radhaz.web.archive;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.archive.Archive;
import java.nio.charset.StandardCharsets;

/** Tells a PDF from another file that was chosen by mistake. */
public final class PdfFiles {
  /** Readers accept a header anywhere in this many bytes. */
  private static final int HEADER_WITHIN = 1024;

  private PdfFiles() {}

  public static byte[] require(byte[] file, String advice) {
    if (!new String(file, 0, Math.min(file.length, HEADER_WITHIN), StandardCharsets.ISO_8859_1)
        .contains("%PDF-")) {
      throw new InvalidInputException(Archive.PDF, "This file is not a PDF. " + advice);
    }
    return file;
  }
}
