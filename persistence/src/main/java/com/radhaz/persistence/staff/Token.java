package com.radhaz.persistence.staff;

import com.radhaz.persistence.store.Sha256;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;

@Entity
class Token extends PanacheEntityBase {
  @Id private String hash;

  @Enumerated(EnumType.STRING)
  private TokenKind kind;

  private long staffId;
  private Instant expiresAt;

  Token() {}

  Token(String secret, TokenKind kind, long staffId) {
    this.hash = Sha256.of(secret);
    this.kind = kind;
    this.staffId = staffId;
    this.expiresAt = Instant.now().plus(kind.lifetime());
  }

  Optional<Long> holder(TokenKind wanted) {
    return kind == wanted && expiresAt.isAfter(Instant.now())
        ? Optional.of(staffId)
        : Optional.empty();
  }
}
