package com.radhaz.persistence.staff;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Sha256;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/** Turns passwords into tokens, and tokens into who is acting. */
@ApplicationScoped
@Transactional
public class SignIns {
  /** Checked for an unknown username, so that it takes as long as a known one. */
  private final String decoyHash = Passwords.hash(Secrets.next());

  /** A new token's secret, which is not stored. */
  public String signIn(String username, String password, TokenKind kind) {
    String name = username.strip().toLowerCase(Locale.ROOT);
    Staff staff =
        StaffDetails.USERNAME.problem(name).isPresent()
            ? null
            : Staff.<Staff>find("username", name).<Staff>firstResult();
    boolean right =
        staff == null ? Passwords.matches(password, decoyHash) : staff.signsInWith(password);
    if (staff == null || !right) {
      throw new RefusedException(
          RefusedException.Ground.NOT_SIGNED_IN, "The username or the password is wrong.");
    }
    Token.delete("staffId = ?1 and expiresAt < ?2", staff.id(), Instant.now());
    String secret = Secrets.next();
    new Token(secret, kind, staff.id()).persist();
    return secret;
  }

  public Optional<Actor> holderOf(String secret, TokenKind kind) {
    return Token.<Token>findByIdOptional(Sha256.of(secret))
        .flatMap(token -> token.holder(kind))
        .map(id -> Staff.<Staff>findById(id).actor())
        .filter(actor -> !actor.details().archived());
  }

  public void signOut(String secret) {
    Token.deleteById(Sha256.of(secret));
  }

  /** Signing asks for the password again, so that an unattended browser cannot sign. */
  public void confirm(Actor actor, String password) {
    if (password.isEmpty()) {
      throw new InvalidInputException(Passwords.FIELD, "Type your password to sign.");
    }
    if (!Staff.<Staff>findById(actor.id()).signsInWith(password)) {
      throw new RefusedException(
          RefusedException.Ground.NOT_ALLOWED, "The password is wrong, so nothing was signed.");
    }
  }
}
