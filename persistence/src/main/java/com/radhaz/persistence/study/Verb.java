package com.radhaz.persistence.study;

import com.radhaz.core.input.Coded;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import java.util.Optional;

/** The workflow table: what can be done to a revision, by whom and in which states. */
public enum Verb implements Coded {
  EDIT("Edit"),
  SUBMIT("Submit for review"),
  WITHDRAW("Withdraw"),
  REVIEW("Mark as reviewed"),
  RETURN("Return to author"),
  APPROVE("Approve and sign"),
  ISSUE("Issue exhibit"),
  VOID("Void");

  private final String label;

  Verb(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /** Why the actor cannot do this, if anything. Pages use it to choose their buttons. */
  Optional<RefusedException> refusal(
      Actor actor, State state, boolean author, boolean selfApproval) {
    Permission needed = this == APPROVE || this == VOID ? Permission.APPROVE : Permission.WRITE;
    if (!actor.may(needed)) {
      return Optional.of(needed.refusal());
    }
    if (!appliesIn(state)) {
      return refuse(
          RefusedException.Ground.CONFLICT,
          "You cannot " + code() + " a revision whose state is " + state.code() + ".");
    }
    if (this == WITHDRAW && !author) {
      return refuse(
          RefusedException.Ground.NOT_ALLOWED, "Only an author of this revision may withdraw it.");
    }
    if ((this == REVIEW || this == RETURN || this == APPROVE) && author && !selfApproval) {
      return refuse(
          RefusedException.Ground.NOT_ALLOWED,
          "You are an author of this revision, so someone else must " + code() + " it.");
    }
    return Optional.empty();
  }

  private boolean appliesIn(State state) {
    return switch (this) {
      case EDIT, SUBMIT -> state == State.DRAFT;
      case REVIEW -> state == State.IN_REVIEW;
      case WITHDRAW, APPROVE -> state == State.IN_REVIEW || state == State.REVIEWED;
      case RETURN -> state.open() && state != State.DRAFT;
      case ISSUE -> state == State.APPROVED;
      case VOID -> state != State.VOID;
    };
  }

  private static Optional<RefusedException> refuse(RefusedException.Ground ground, String why) {
    return Optional.of(new RefusedException(ground, why));
  }
}
