package com.radhaz.persistence.review;

import com.radhaz.core.input.TextField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reviewer's remark on a field or section, with the answers to it.
 *
 * @param resolvedBy null while it is open
 */
public record Comment(long id, String topic, List<Remark> remarks, @Nullable String resolvedBy) {
  public static final TextField TOPIC = TextField.line("topic", "About", 200);

  public boolean open() {
    return resolvedBy == null;
  }

  /** How it was opened. */
  public String sentence() {
    return "Comment by " + remarks.get(0).name() + " on “" + topic + "”: " + remarks.get(0).text();
  }
}
