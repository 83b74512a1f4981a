package com.radhaz.persistence.staff;

import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.store.AdvisoryLock;
import com.radhaz.persistence.store.RefusedException;
import io.quarkus.hibernate.orm.panache.Panache;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Single sign-on. The provider says who someone is; only an admin gives them an account and roles.
 * As in {@link SignIns}, a refusal still commits its audit event.
 */
@ApplicationScoped
@Transactional(dontRollbackOn = RefusedException.class)
public class ProviderSignIns {
  @Inject AuditTrail trail;
  @Inject SignIns signIns;

  /** The secret of a new browser sign-in. A first one finds its account by verified email. */
  public String signIn(Identity identity, String address) {
    AdvisoryLock.STAFF_ROSTER.take();
    Optional<Staff> linked = StaffIdentity.ownerOf(identity);
    Optional<Staff> staff = linked.or(() -> unlinkedWithEmail(identity));
    String how = "By single sign-on, from " + address + ".";
    if (staff.isEmpty() || staff.get().details().archived()) {
      trail.append(
          staff.map(found -> found.details().username()).orElse(SignIns.UNKNOWN),
          SignIns.event(Action.SIGN_IN_FAILED, how));
      throw new RefusedException(
          RefusedException.Ground.NOT_SIGNED_IN,
          "Your provider knows you, but no active account here is linked to you. Ask an admin to"
              + " put your email on your account, or sign in with a password and link it from your"
              + " account page.");
    }
    Actor actor = new Actor(staff.get().id(), staff.get().details(), true);
    if (linked.isEmpty()) {
      store(actor, identity);
    }
    return signIns.open(actor, how);
  }

  /** Links the actor's account to whoever they have just signed in as at the provider. */
  public void link(Actor actor, Identity identity) {
    AdvisoryLock.STAFF_ROSTER.take();
    if (StaffIdentity.ownerOf(identity).filter(owner -> owner.id() != actor.id()).isPresent()) {
      throw new RefusedException(
          RefusedException.Ground.CONFLICT,
          "That sign-in at your provider is linked to a colleague’s account.");
    }
    Panache.getEntityManager().clear();
    store(actor, identity);
  }

  public boolean linked(Actor actor, String issuer) {
    return StaffIdentity.exists(actor.id(), issuer);
  }

  /** Signing needs the same person to have signed in at the provider for this very purpose. */
  public void confirm(Actor actor, Identity identity, Signing signing) {
    boolean same =
        StaffIdentity.ownerOf(identity).filter(owner -> owner.id() == actor.id()).isPresent();
    if (!same || !identity.fresh()) {
      String why =
          same
              ? "The provider did not confirm a fresh sign-in"
              : "Someone else signed in at the provider";
      trail.append(actor.username(), signing.failure(why + "."));
      throw new RefusedException(
          RefusedException.Ground.NOT_ALLOWED, why + ", so nothing was signed.");
    }
  }

  /** An email that two people share proves neither, and a link is never replaced by email. */
  private static Optional<Staff> unlinkedWithEmail(Identity identity) {
    List<Staff> found =
        Staff.list(
            "email <> '' and lower(email) = lower(?1) and archived = false",
            identity.verifiedEmail());
    return found.stream()
        .filter(staff -> found.size() == 1 && !StaffIdentity.exists(staff.id(), identity.issuer()))
        .findFirst();
  }

  private void store(Actor actor, Identity identity) {
    StaffIdentity.delete("staffId", actor.id());
    new StaffIdentity(actor.id(), identity).persist();
    trail.append(
        actor.username(),
        Change.of(
            Action.STAFF_UPDATED,
            actor.username(),
            null,
            Map.of("singleSignOn", identity.subject() + " at " + identity.issuer())));
  }
}
