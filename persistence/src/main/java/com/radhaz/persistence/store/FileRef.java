package com.radhaz.persistence.store;

import com.radhaz.core.quantity.Figures;

/** A stored file under the name that it was given. */
public record FileRef(String name, String sha256, long bytes) {
  public String size() {
    return size(bytes);
  }

  /** A size as people say it. */
  public static String size(long bytes) {
    return bytes < 1024 * 1024
        ? (bytes + 1023) / 1024 + " KB"
        : Figures.fixed(bytes / (1024.0 * 1024), 1) + " MB";
  }
}
