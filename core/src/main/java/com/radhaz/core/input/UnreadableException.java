package com.radhaz.core.input;

/** Text that is no quantity. The message continues a sentence that starts with the text. */
public final class UnreadableException extends Exception {
  private static final long serialVersionUID = 1L;

  UnreadableException(String message) {
    super(message);
  }
}
