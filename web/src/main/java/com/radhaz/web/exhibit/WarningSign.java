package com.radhaz.web.exhibit;

import com.radhaz.core.aperture.Summary;
import com.radhaz.core.limits.SignCategory;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.quantity.Figures;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.web.figure.Drawing;
import com.radhaz.web.figure.RfSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sign for a site, in the category that its worst computed region needs. */
public record WarningSign(
    ExhibitDocument exhibit,
    SignCategory category,
    Drawing symbol,
    String hazard,
    List<String> rules,
    String contact) {
  public static WarningSign of(ExhibitDocument exhibit) {
    StudyContent content = exhibit.content();
    Summary summary = content.analysis().summary();
    String hazard =
        switch (summary.sign()) {
          case INFORMATION ->
              "Outside the feed area, radio-frequency fields are within the limit for the public.";
          case NOTICE ->
              "Radio-frequency fields beyond this point may exceed the limit for the public.";
          case CAUTION ->
              "Radio-frequency fields beyond this point may exceed the limit for trained workers.";
          case WARNING ->
              "Radio-frequency fields beyond this point may exceed ten times the limit for trained"
                  + " workers.";
        };
    List<String> rules = new ArrayList<>();
    if (summary.sign() != SignCategory.INFORMATION) {
      rules.add("Trained and authorized personnel only.");
    }
    for (Tier tier : Tier.values()) {
      double safe = summary.safeDistanceM().get(tier);
      if (safe > 0) {
        rules.add(
            (tier == Tier.PUBLIC ? "Public" : "Workers")
                + ": stay out of the beam within "
                + Figures.distanceUp(safe)
                + ".");
      }
    }
    rules.add(
        "Have the transmitter turned off"
            + (summary.sign() == SignCategory.WARNING ? ", locked and tagged" : "")
            + " before going near the reflector or feed.");
    String reach =
        content.customer().contacts().stream()
            .filter(person -> !(person.phone() + person.email()).isEmpty())
            .findFirst()
            .map(
                person ->
                    Stream.of(person.name(), person.phone(), person.email())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")))
            .orElse("phone ______________________");
    return new WarningSign(
        exhibit,
        summary.sign(),
        RfSymbol.draw(),
        hazard,
        rules,
        content.customer().name() + ", " + reach);
  }
}
