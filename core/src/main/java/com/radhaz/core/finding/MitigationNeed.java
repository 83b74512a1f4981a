package com.radhaz.core.finding;

import com.radhaz.core.aperture.Region;
import com.radhaz.core.aperture.Summary;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.quantity.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A hazard that a study must answer with at least one of the listed measures. */
public record MitigationNeed(List<Mitigation> anyOf, String because) {
  public MitigationNeed {
    anyOf = List.copyOf(anyOf);
  }

  public static List<MitigationNeed> of(Summary summary) {
    List<MitigationNeed> needs = new ArrayList<>();
    List<Region> overPublic = summary.exceeding(Tier.PUBLIC);
    if (!overPublic.isEmpty()) {
      String because = exceeded(summary, Tier.PUBLIC);
      needs.add(new MitigationNeed(List.of(Mitigation.WARNING_SIGNS), because));
      needs.add(
          new MitigationNeed(
              List.of(Mitigation.RESTRICTED_ACCESS, Mitigation.ELEVATED_MOUNT), because));
    }
    if (overPublic.stream().anyMatch(Region::inBeam)) {
      String reach = Figures.up(summary.safeDistanceM().publicTier());
      needs.add(
          new MitigationNeed(
              List.of(Mitigation.BEAM_PATH_CLEAR),
              "the beam exceeds the public limit out to " + reach + " m"));
    }
    if (!summary.exceeding(Tier.OCCUPATIONAL).isEmpty()) {
      needs.add(
          new MitigationNeed(
              List.of(Mitigation.TRAINED_PERSONNEL), exceeded(summary, Tier.OCCUPATIONAL)));
    }
    needs.add(
        new MitigationNeed(
            List.of(Mitigation.TRANSMITTER_OFF_FOR_MAINTENANCE),
            "nobody may work at the feed while it radiates"));
    return needs;
  }

  /** Finds the needs that the chosen measures leave open. */
  public static void findUnmet(Summary summary, Set<Mitigation> chosen, Findings findings) {
    for (MitigationNeed need : of(summary)) {
      if (!need.metBy(chosen)) {
        String measures =
            need.anyOf.stream().map(m -> "“" + m.label() + "”").collect(Collectors.joining(" or "));
        findings.add(
            FindingCode.MITIGATION_MISSING,
            measures + " is needed because " + need.because + ".",
            "Add the measures that the licensee will take, or lower the power.");
      }
    }
  }

  public boolean metBy(Set<Mitigation> chosen) {
    return anyOf.stream().anyMatch(chosen::contains);
  }

  private static String exceeded(Summary summary, Tier tier) {
    int regions = summary.exceeding(tier).size();
    return "%s the %s limit"
        .formatted(regions == 1 ? "one region exceeds" : regions + " regions exceed", tier.code());
  }
}
