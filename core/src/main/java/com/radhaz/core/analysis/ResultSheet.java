package com.radhaz.core.analysis;

import com.radhaz.core.aperture.ClearanceDistance;
import com.radhaz.core.aperture.DistanceResult;
import com.radhaz.core.aperture.FrequencyResult;
import com.radhaz.core.aperture.Summary;
import com.radhaz.core.licensing.RuleCheck;
import com.radhaz.core.licensing.WorksheetItem;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.quantity.Figures;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An analysis as labelled texts, so that two can be compared. Figures are rounded as they are
 * printed, since processors differ in the last bit.
 */
public record ResultSheet(Map<String, String> verdicts, Map<String, String> figures) {
  public static ResultSheet of(Analysis analysis) {
    ResultSheet sheet = new ResultSheet(new LinkedHashMap<>(), new LinkedHashMap<>());
    sheet.addSummary(analysis.summary());
    for (RuleCheck check : analysis.licensing()) {
      sheet.verdicts.merge(
          check.rule().label(), check.outcome().label(), (first, next) -> first + ", " + next);
    }
    sheet.figures.put(
        "Findings",
        analysis.findings().stream()
            .map(finding -> finding.code().label())
            .distinct()
            .collect(Collectors.joining("; ")));
    sheet.figures.put("Power at the feed", Figures.significant(analysis.feedPowerW()) + " W");
    for (int i = 0; i < analysis.frequencies().size(); i++) {
      sheet.addFrequency(analysis.frequencies().get(i), i == 0 ? "" : ", frequency " + (i + 1));
    }
    for (ClearanceDistance each : analysis.clearance()) {
      sheet.figures.put(
          "Clearance at " + Figures.fixed(each.elevationDeg(), 1) + "°",
          Figures.up(each.distanceM()) + " m");
    }
    for (WorksheetItem item : analysis.form312().worksheet()) {
      sheet.figures.merge(
          "Form 312: " + item.name(),
          (item.value() + " " + item.unit()).strip(),
          (first, next) -> first + "; " + next);
    }
    return new ResultSheet(
        Collections.unmodifiableMap(sheet.verdicts), Collections.unmodifiableMap(sheet.figures));
  }

  private void addSummary(Summary summary) {
    for (Tier tier : Tier.values()) {
      summary
          .regions()
          .forEach(
              (region, result) ->
                  verdicts.put(region.label() + ", " + tier.code(), result.verdict(tier).label()));
      figures.put(
          "Safe distance, " + tier.code(), Figures.up(summary.safeDistanceM().get(tier)) + " m");
      figures.put("Limit, " + tier.code(), Figures.down(summary.limits().get(tier)) + " mW/cm²");
    }
    verdicts.put("Sign", summary.sign().label() + ", " + summary.sign().signalWord());
  }

  private void addFrequency(FrequencyResult result, String which) {
    result
        .regions()
        .forEach(
            (region, density) ->
                figures.put(region.label() + which, result.show(density.mwPerCm2()) + " mW/cm²"));
    figures.put(
        "Extent of the near field" + which, Figures.significant(result.nearFieldExtentM()) + " m");
    figures.put(
        "Start of the far field" + which, Figures.significant(result.farFieldDistanceM()) + " m");
    for (DistanceResult each : result.atDistances()) {
      figures.put(
          "On the axis at " + Figures.plain(each.distanceM()) + " m" + which,
          result.show(each.mwPerCm2()) + " mW/cm²");
    }
  }
}
