package com.radhaz.persistence.firm;

import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.staff.Secrets;
import com.radhaz.persistence.staff.StaffDetails;
import com.radhaz.persistence.staff.StaffRoster;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Stored;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** The firm's settings, and its one-time setup. */
@ApplicationScoped
@Transactional
public class FirmSettings {
  @Inject AuditTrail trail;
  @Inject StaffRoster roster;

  public Stored<FirmDetails> get() {
    Firm firm = Firm.findById(Firm.ID);
    return firm.with(firm.details());
  }

  /** A random name for this database, the same on every node that serves it. */
  public String installation() {
    return Firm.<Firm>findById(Firm.ID).installation();
  }

  public Stored<FirmDetails> update(Actor actor, @Nullable Long version, FirmDetails details) {
    actor.require(Permission.ADMINISTER);
    Firm firm = Firm.findById(Firm.ID, LockModeType.PESSIMISTIC_WRITE);
    FirmDetails before = firm.details();
    firm.advance(version);
    firm.describe(details);
    trail.append(actor.username(), Change.of(Action.FIRM_UPDATED, details.name(), before, details));
    return firm.with(details);
  }

  /** Replaces the logo with an uploaded picture, or with null removes it. */
  public void changeLogo(Actor actor, byte @Nullable [] file) {
    actor.require(Permission.ADMINISTER);
    Logo logo = file == null ? null : new Logo(LogoImage.toPng(file));
    Firm firm = Firm.findById(Firm.ID, LockModeType.PESSIMISTIC_WRITE);
    if (logo != null && Logo.count("sha256", logo.sha256()) == 0) {
      logo.persist();
    }
    String before = firm.logoHash();
    firm.useLogo(logo == null ? "" : logo.sha256());
    trail.append(
        actor.username(),
        Change.of(Action.LOGO_CHANGED, firm.details().name(), before, firm.logoHash()));
  }

  /** Names the current logo; empty if there is none. */
  public String logoHash() {
    return Firm.<Firm>findById(Firm.ID).logoHash();
  }

  /** A logo as a PNG in Base64; empty for an empty hash. */
  public String logo(String hash) {
    return hash.isEmpty() ? "" : Logo.<Logo>findById(hash).base64();
  }

  /** A new setup token, which replaces any earlier one and works only while there is no staff. */
  public String offerSetup() {
    String token = Secrets.next();
    Firm.<Firm>findById(Firm.ID).offerSetup(token);
    return token;
  }

  public void requireSetupToken(String token) {
    if (!roster.isEmpty() || !Firm.<Firm>findById(Firm.ID).offersSetup(token)) {
      throw spentLink();
    }
  }

  public void setUp(String token, FirmDetails details, StaffDetails admin, String password) {
    requireSetupToken(token);
    update(
        roster.createFirstAdmin(admin, password).orElseThrow(FirmSettings::spentLink),
        null,
        details);
  }

  private static RefusedException spentLink() {
    return new RefusedException(
        RefusedException.Ground.NOT_ALLOWED,
        "This setup link has been used or replaced. Sign in, or use the link that Radhaz printed"
            + " when it last started.");
  }
}
