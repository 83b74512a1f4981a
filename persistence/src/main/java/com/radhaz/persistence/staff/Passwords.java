package com.radhaz.persistence.staff;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.store.Sha256;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;

/** The password rule, and bcrypt hashes. */
public final class Passwords {
  public static final String FIELD = "password";
  public static final int SHORTEST = 12;

  private Passwords() {}

  public static boolean longEnough(String password) {
    return password.codePointCount(0, password.length()) >= SHORTEST;
  }

  static void requireLongEnough(String password) {
    if (!longEnough(password)) {
      throw new InvalidInputException(
          FIELD, "Password must have at least " + SHORTEST + " characters.");
    }
  }

  static String hash(String password) {
    requireLongEnough(password);
    return BcryptUtil.bcryptHash(digest(password));
  }

  static boolean matches(String password, String hash) {
    return BcryptUtil.matches(digest(password), hash);
  }

  /** Bcrypt reads only 72 bytes, and keyboards differ in how they compose accents. */
  private static String digest(String password) {
    return Sha256.of(Normalizer.normalize(password, Normalizer.Form.NFC));
  }
}
