package com.radhaz.web.startup;

/** A reason not to start, in one line that says what to do. */
final class StartupException extends Exception {
  private static final long serialVersionUID = 1L;

  StartupException(String message) {
    super(message);
  }

  StartupException(String message, Exception cause) {
    super(
        message + " (" + String.valueOf(cause.getMessage()).lines().findFirst().orElse("") + ")",
        cause);
  }
}
