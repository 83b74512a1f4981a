package com.radhaz.persistence.backup;

/** Why a backup cannot be written or restored, in one line that says what to do. */
public final class BackupException extends Exception {
  private static final long serialVersionUID = 1L;

  BackupException(String message) {
    super(message);
  }
}
