package com.radhaz.persistence.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.radhaz.core.analysis.Analyzer;
import com.radhaz.core.finding.FindingCode;
import com.radhaz.core.finding.Mitigation;
import com.radhaz.core.finding.Severity;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.station.Station;
import com.radhaz.persistence.customer.CustomerDetails;
import com.radhaz.persistence.customer.ProjectDetails;
import com.radhaz.persistence.firm.FirmDetails;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.staff.Role;
import com.radhaz.persistence.staff.StaffDetails;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmissionRulesTest {
  private static StudyContent content(
      String dutyCycle, Set<Mitigation> measures, FindingCode... acknowledged) {
    Station station =
        FieldReader.read(
            Map.of(
                "antenna.diameterM",
                "2.4",
                "transmitter.powerW",
                "40",
                "transmitter.dutyCycle",
                dutyCycle,
                "frequencies[0].frequencyGHz",
                "14.25",
                "frequencies[0].gainDbi",
                "49.2",
                "method.surfaceFactor",
                "2"),
            Station::read);
    return new StudyContent(
        "RH-00001",
        1,
        "",
        List.of(),
        new FirmDetails("", "", "UTC", false),
        "",
        new CustomerDetails("Example", "", List.of(), false),
        new ProjectDetails(1, "P-1", "Uplink"),
        new Draft("Uplink", "", null, station, measures, ExhibitOptions.DEFAULT),
        Analyzer.analyze(station, measures),
        List.of(),
        List.of(),
        "",
        "",
        List.of(acknowledged));
  }

  @Test
  void anErrorBlocksAWarningNeedsAcknowledgingAndANoteNeither() {
    Set<Mitigation> all = EnumSet.allOf(Mitigation.class);
    assertThatThrownBy(content("1", Set.of(), FindingCode.MITIGATION_MISSING)::requireFitToSubmit)
        .hasMessageStartingWith("mitigations: ");
    assertThatThrownBy(content("0.9", all)::requireFitToSubmit)
        .hasMessageStartingWith("acknowledged: ");
    StudyContent fit = content("0.9", all, FindingCode.DUTY_CYCLE_ASSUMED);
    assertThat(fit.analysis().findings(Severity.NOTE)).isNotEmpty();
    fit.requireFitToSubmit();
  }

  @Test
  void aStaleVersionIsRefused() {
    Revision revision = new Revision();
    revision.advance(1L);
    revision.advance(null);
    assertThat(revision.version()).isEqualTo(3);
    assertThatThrownBy(() -> revision.advance(2L)).hasMessageContaining("now at version 3");
  }

  @ParameterizedTest
  @CsvSource({"ENGINEER, WRITE", "MANAGER, WRITE APPROVE", "AUDITOR, ''", "ADMIN, ADMINISTER"})
  void eachRoleHoldsExactlyItsPermissions(Role role, String held) {
    Actor actor = new Actor(1, new StaffDetails("user", "User", "", "", Set.of(role), false));
    for (Permission permission : Permission.values()) {
      if (held.contains(permission.name())) {
        actor.require(permission);
      } else {
        assertThatThrownBy(() -> actor.require(permission)).hasMessageStartingWith("Only ");
      }
    }
  }
}
