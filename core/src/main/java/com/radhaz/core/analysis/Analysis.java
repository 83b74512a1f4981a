package com.radhaz.core.analysis;

import com.radhaz.core.aperture.ClearanceDistance;
import com.radhaz.core.aperture.FrequencyResult;
import com.radhaz.core.aperture.Region;
import com.radhaz.core.aperture.Summary;
import com.radhaz.core.finding.Finding;
import com.radhaz.core.finding.Severity;
import com.radhaz.core.licensing.Form312;
import com.radhaz.core.licensing.RuleCheck;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.pointing.LookAngle;
import com.radhaz.core.statement.EnvironmentalStatement;
import com.radhaz.core.statement.FaaStatement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that follows from a station.
 *
 * @param averagePowerW P: the feed power times the duty cycle
 * @param beamPowerW Pb: that, after the radome and for all the identical antennas
 * @param faa present if the station has the FAA part
 * @param environment present if the station has the environmental part
 */
public record Analysis(
    String methodVersion,
    double feedPowerW,
    double averagePowerW,
    double beamPowerW,
    double areaM2,
    List<FrequencyResult> frequencies,
    Summary summary,
    List<LookAngle> lookAngles,
    @Nullable Double lowestElevationDeg,
    List<ClearanceDistance> clearance,
    Form312 form312,
    List<RuleCheck> licensing,
    @Nullable FaaStatement faa,
    @Nullable EnvironmentalStatement environment,
    List<Finding> findings) {

  public Analysis {
    frequencies = List.copyOf(frequencies);
    lookAngles = List.copyOf(lookAngles);
    clearance = List.copyOf(clearance);
    licensing = List.copyOf(licensing);
    findings = List.copyOf(findings);
  }

  public List<Finding> findings(Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).toList();
  }

  /**
   * The clearance distances show compliance only where the level one diameter off axis complies.
   */
  public boolean clearanceProtects(Tier tier) {
    return !summary.exceeding(tier).contains(Region.OFF_AXIS_NEAR);
  }
}
