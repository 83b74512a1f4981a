package com.radhaz.persistence.review;

import com.radhaz.core.input.TextField;
import java.time.Instant;

/** One thing said in a comment's thread, under the name that its writer had then. */
public record Remark(long staffId, String name, Instant at, String text) {
  public static final TextField TEXT = TextField.paragraphs("text", "Comment", 2000);
}
