package com.radhaz.persistence.evidence;

import com.radhaz.core.input.TextField;
import com.radhaz.persistence.store.FileRef;

/** A file that shows where a revision's inputs came from. */
public record Attachment(FileRef file, String description) {
  public static final String FILE = "file";
  public static final TextField DESCRIPTION = TextField.line("description", "What it shows", 300);
}
