package com.radhaz.persistence.staff;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Unguessable strings for tokens, links and generated passwords. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  public static String next() {
    byte[] bytes = new byte[24];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
