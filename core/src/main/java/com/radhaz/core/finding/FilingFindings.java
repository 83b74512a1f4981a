package com.radhaz.core.finding;

import com.radhaz.core.input.Unit;
import com.radhaz.core.licensing.EmissionFigures;
import com.radhaz.core.licensing.Form312;
import com.radhaz.core.licensing.Outcome;
import com.radhaz.core.licensing.RuleCheck;
import com.radhaz.core.pointing.Coordinates;
import com.radhaz.core.pointing.LookAngle;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.statement.Determination;
import com.radhaz.core.statement.EnvironmentalStatement;
import com.radhaz.core.statement.FaaStatement;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what would get an application dismissed, delayed or sent to another agency. */
public final class FilingFindings {
  /** Keeps a carrier that is typed equal to the feed power from exceeding it by rounding. */
  private static final double SAME_POWER = 1 + 1e-9;

  private FilingFindings() {}

  public static void inCarriers(Form312 form, Findings findings) {
    for (EmissionFigures emission : form.emissions()) {
      if (emission.carrierPowerW() > form.inputPowerW() * SAME_POWER) {
        findings.add(
            FindingCode.CARRIER_EXCEEDS_TOTAL_POWER,
            "The %s carrier has %s, but only %s W reach the antenna flange."
                .formatted(
                    emission.emissionDesignator(),
                    Unit.WATTS.show(emission.carrierPowerW()),
                    Figures.down(form.inputPowerW())),
            "Give the carrier's power at the flange, after line loss, or leave it out.");
      }
    }
  }

  public static void inPointing(List<LookAngle> lookAngles, Findings findings) {
    for (LookAngle look : lookAngles) {
      if (look.elevationDeg() < 0) {
        findings.add(
            FindingCode.SATELLITE_BELOW_HORIZON,
            "The satellite at %s is %s° below the horizon."
                .formatted(
                    Coordinates.satellite(look.satelliteLongitudeDeg()),
                    Figures.fixed(-look.elevationDeg(), 1, RoundingMode.UP)),
            "Check the longitudes of site and satellite: west is negative, or ends in W.");
      }
    }
  }

  public static void inLicensing(List<RuleCheck> checks, Findings findings) {
    checks.stream()
        .filter(check -> check.outcome() == Outcome.FAILS)
        .forEach(check -> failed(check, findings));
  }

  public static void inStatements(
      FaaStatement faa, @Nullable EnvironmentalStatement environment, Findings findings) {
    if (faa.noticeUnlessExempt()) {
      findings.add(
          FindingCode.FAA_NOTICE_REQUIRED,
          String.join(" ", faa.reasons()),
          faa.missing().isEmpty()
              ? "Notify the FAA on its Form 7460-1 before construction."
              : "Notify the FAA unless the antenna is exempt; to decide that, enter "
                  + String.join(" and ", faa.missing())
                  + ".");
    }
    if (environment != null && environment.assessment() == Determination.REQUIRED) {
      findings.add(
          FindingCode.ENVIRONMENTAL_ASSESSMENT_REQUIRED,
          environment.conclusion(),
          "File it with the application, before construction.");
    }
  }

  private static void failed(RuleCheck check, Findings findings) {
    String rule = check.rule().citation();
    switch (check.rule()) {
      case INPUT_DENSITY ->
          findings.add(
              FindingCode.INPUT_DENSITY_ABOVE_ROUTINE,
              check.remark(),
              "To qualify under "
                  + rule
                  + ", lower the power or widen the carrier; otherwise show compliance with"
                  + " 25.218.");
      case HORIZON_DENSITY ->
          findings.add(
              FindingCode.HORIZON_DENSITY_ABOVE_LIMIT,
              "Toward the horizon, " + check.remark(),
              "To meet " + rule + ", lower the power or raise the lowest elevation.");
      case MINIMUM_ELEVATION ->
          findings.add(
              FindingCode.ELEVATION_BELOW_MINIMUM,
              check.remark(),
              "Narrow the arc, or ask for an exception to " + rule + ".");
    }
  }
}
