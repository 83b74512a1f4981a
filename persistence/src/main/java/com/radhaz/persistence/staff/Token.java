package com.radhaz.persistence.staff;

import static java.util.Objects.requireNonNull;

import com.radhaz.persistence.store.Sha256;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
class Token extends PanacheEntityBase {
  /** A busy script must not turn each of its reads into a write. */
  private static final Duration USE_NOTED_EVERY = Duration.ofHours(1);

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private @Nullable Long id;

  @SuppressWarnings("UnusedVariable") // Queries select by it.
  private String hash;

  @Enumerated(EnumType.STRING)
  private TokenKind kind;

  private long staffId;
  private String name;
  private boolean byProvider;
  private Instant createdAt;
  private Instant expiresAt;
  private @Nullable Instant lastUsedAt;

  Token() {}

  private Token(String secret, TokenKind kind, Actor holder, String name, Duration lifetime) {
    this.hash = Sha256.of(secret);
    this.kind = kind;
    this.staffId = holder.id();
    this.name = name;
    this.byProvider = kind == TokenKind.BROWSER && holder.byProvider();
    this.createdAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    this.expiresAt = createdAt.plus(lifetime);
  }

  /** Stores a new token, and drops the holder's expired ones. */
  static Token issue(String secret, TokenKind kind, Actor holder, String name, Duration lifetime) {
    Token.delete("staffId = ?1 and expiresAt < ?2", holder.id(), Instant.now());
    Token token = new Token(secret, kind, holder, name, lifetime);
    token.persist();
    return token;
  }

  static Optional<Token> live(String secret, TokenKind kind) {
    return Token.<Token>find(
            "hash = ?1 and kind = ?2 and expiresAt > ?3", Sha256.of(secret), kind, Instant.now())
        .singleResultOptional();
  }

  void noteUse() {
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    if (kind == TokenKind.API
        && (lastUsedAt == null || lastUsedAt.plus(USE_NOTED_EVERY).isBefore(now))) {
      // By query, because the token may be revoked at this very moment.
      Token.update("lastUsedAt = ?1 where id = ?2", now, requireNonNull(id));
    }
  }

  Actor holder() {
    return new Actor(staffId, Staff.<Staff>findById(staffId).details(), byProvider);
  }

  ApiToken view() {
    return new ApiToken(requireNonNull(id), name, createdAt, expiresAt, lastUsedAt);
  }
}
