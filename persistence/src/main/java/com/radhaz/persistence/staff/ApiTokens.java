package com.radhaz.persistence.staff;

import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Slice;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;

/** The tokens that each member of staff keeps for their own scripts. */
@ApplicationScoped
@Transactional
public class ApiTokens {
  /** A new token with its secret, which is shown once and not stored. */
  public record Created(ApiToken details, String secret) {}

  @Inject AuditTrail trail;

  public Created create(Actor actor, TokenRequest request) {
    String secret = Secrets.next();
    ApiToken token =
        Token.issue(secret, TokenKind.API, actor, request.name(), Duration.ofDays(request.days()))
            .view();
    trail.append(actor.username(), Change.of(Action.TOKEN_CREATED, token.name(), null, token));
    return new Created(token, secret);
  }

  /** The actor's tokens that still work, newest first. */
  public Slice<ApiToken> list(Actor actor, int page) {
    PanacheQuery<Token> query =
        Token.find(
            "staffId = ?1 and kind = ?2 and expiresAt > ?3 order by id desc",
            actor.id(),
            TokenKind.API,
            Instant.now());
    return Slice.of(query, page, Token::view);
  }

  public void revoke(Actor actor, long id) {
    Token token =
        Token.<Token>find("id = ?1 and staffId = ?2 and kind = ?3", id, actor.id(), TokenKind.API)
            .withLock(LockModeType.PESSIMISTIC_WRITE)
            .<Token>singleResultOptional()
            .orElseThrow(() -> RefusedException.notFound("token " + id + " of yours"));
    token.delete();
    trail.append(
        actor.username(), Change.of(Action.TOKEN_REVOKED, token.view().name(), token.view(), null));
  }
}
