package com.radhaz.persistence.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Role;
import com.radhaz.persistence.staff.StaffDetails;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerbTest {
  /** The whole workflow table: every combination that a row does not list is refused. */
  @ParameterizedTest
  @CsvSource({
    "EDIT, ENGINEER MANAGER, DRAFT, anyone",
    "SUBMIT, ENGINEER MANAGER, DRAFT, anyone",
    "WITHDRAW, ENGINEER MANAGER, IN_REVIEW REVIEWED, author",
    "REVIEW, ENGINEER MANAGER, IN_REVIEW, other",
    "RETURN, ENGINEER MANAGER, IN_REVIEW REVIEWED APPROVED, other",
    "APPROVE, MANAGER, IN_REVIEW REVIEWED, other",
    "ISSUE, ENGINEER MANAGER, APPROVED, anyone",
    "VOID, MANAGER, DRAFT IN_REVIEW REVIEWED APPROVED ISSUED SUPERSEDED, anyone"
  })
  void allowsExactly(Verb verb, String roles, String states, String who) {
    for (Role role : Role.values()) {
      Actor actor = new Actor(1, new StaffDetails("user", "User", "", "", Set.of(role), false));
      for (State state : State.values()) {
        boolean listed =
            roles.contains(role.name()) && List.of(states.split(" ", -1)).contains(state.name());
        String as = role + " in " + state;
        assertThat(verb.refusal(actor, state, false, false).isEmpty())
            .as(as)
            .isEqualTo(listed && !who.equals("author"));
        assertThat(verb.refusal(actor, state, true, false).isEmpty())
            .as(as)
            .isEqualTo(listed && !who.equals("other"));
        assertThat(verb.refusal(actor, state, true, true).isEmpty()).as(as).isEqualTo(listed);
      }
    }
  }
}
