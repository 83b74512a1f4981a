package com.radhaz.persistence.staff;

import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.Change;

/** The revision that someone is about to sign, as the audit trail names it. */
public record Signing(String subject, long studyId, int revisionNumber) {
  Change failure(String why) {
    return new Change(
        Action.SIGNATURE_FAILED, subject, studyId, revisionNumber, "", "", why, "", "");
  }
}
