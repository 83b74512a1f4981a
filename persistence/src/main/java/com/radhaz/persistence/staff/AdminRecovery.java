package com.radhaz.persistence.staff;

import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.store.AdvisoryLock;
import com.radhaz.persistence.store.RefusedException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.stream.Collectors;

/** Lets whoever runs the server back in when no admin can sign in. */
@ApplicationScoped
@Transactional
public class AdminRecovery {
  private static final String ACTOR = "(command line)";

  @Inject AuditTrail trail;
  @Inject StaffRoster roster;

  /** Makes an account an active admin that is not throttled, and gives its new password. */
  public String recover(String username) {
    AdvisoryLock.STAFF_ROSTER.take();
    Staff staff =
        Staff.named(username.strip().toLowerCase(Locale.ROOT)).orElseThrow(() -> unknown(username));
    StaffDetails before = staff.details();
    String password = Secrets.next().substring(0, 2 * Passwords.SHORTEST);
    roster.shutOut(staff);
    staff.advance(null);
    staff.reinstateAsAdmin();
    staff.changePassword(password);
    trail.append(
        ACTOR, Change.of(Action.ADMIN_RECOVERED, before.username(), before, staff.details()));
    return password;
  }

  private static RefusedException unknown(String username) {
    String admins =
        Staff.activeAdmins().stream()
            .map(admin -> admin.details().username())
            .collect(Collectors.joining(", "));
    return new RefusedException(
        RefusedException.Ground.NOT_FOUND,
        "Nobody has the username "
            + username
            + ". "
            + (admins.isEmpty()
                ? "This database has no staff yet."
                : "The admins are: " + admins + "."));
  }
}
