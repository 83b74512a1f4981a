package com.radhaz.persistence.study;

import com.radhaz.core.analysis.Analysis;
import com.radhaz.core.aperture.Region;
import com.radhaz.core.aperture.Summary;
import com.radhaz.core.finding.FindingCode;
import com.radhaz.core.finding.Severity;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.quantity.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The verdict sentences. They follow from the analysis alone, and nobody can edit them. */
final class Conclusion {
  private Conclusion() {}

  static List<String> of(Draft draft, Analysis analysis) {
    Summary summary = analysis.summary();
    List<String> sentences = new ArrayList<>();
    for (Tier tier : Tier.values()) {
      sentences.add(verdict(summary, tier));
    }
    if (!summary.feedRegionComputed()) {
      sentences.add(
          "The space between the feed and the reflector was not computed, and is taken to exceed"
              + " both limits.");
    }
    double duty = draft.station().transmitter().dutyCycle();
    if (duty < 1) {
      sentences.add(
          "These results hold only on condition that the equipment cannot transmit for more than "
              + Figures.plain(100 * duty)
              + "% of any six minutes.");
    }
    if (draft.station().method().legacySurfaceFactor()) {
      sentences.add(
          "Densities at surfaces use the legacy factor 2P/A. Bulletin 65 uses 4P/A, which gives"
              + " twice those figures.");
    }
    if (analysis.findings().stream()
        .anyMatch(finding -> finding.code() == FindingCode.SURFACE_FACTOR_CHANGES_VERDICT)) {
      sentences.add("By 4P/A, a surface that is shown here as within a limit exceeds it.");
    }
    sentences.add(closing(draft, analysis));
    return sentences;
  }

  private static String closing(Draft draft, Analysis analysis) {
    if (!analysis.findings(Severity.ERROR).isEmpty()) {
      return "This study has unresolved errors, and does not show compliance.";
    }
    boolean beside = analysis.summary().exceeding(Tier.PUBLIC).stream().anyMatch(Region::offAxis);
    return "The station complies with the limits (%s) only while the mitigation measures in this study keep people out of every region that exceeds the limit that applies to them%s."
        .formatted(
            draft.station().method().limits().label(),
            beside ? ", including the area beside the beam" : "");
  }

  private static String verdict(Summary summary, Tier tier) {
    List<Region> over = summary.exceeding(tier);
    if (over.isEmpty()) {
      return "Every computed region is within the " + tier.ruleName() + " limit.";
    }
    double safe = summary.safeDistanceM().get(tier);
    return "The %s limit is exceeded in these regions: %s. %s"
        .formatted(
            tier.ruleName(),
            over.stream()
                .map(region -> region.label().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("; ")),
            safe > 0
                ? "On the beam axis it is met beyond " + Figures.distanceUp(safe) + "."
                : "The beam itself is within it.");
  }
}
