package com.radhaz.persistence.study;

import com.radhaz.core.input.FieldProblem;
import com.radhaz.core.input.InvalidInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds characters in users' text that the exhibit's fonts lack, before anything is frozen. */
final class Printability {
  private static final int MOST_NAMED = 10;

  private Printability() {}

  static List<FieldProblem> of(StudyContent content, ExhibitRenderer renderer) {
    Draft draft = content.draft();
    return Stream.of(
            check("title", "The title", draft.title(), renderer),
            check("antennaName", "The antenna’s name", draft.antennaName(), renderer),
            check(
                "station.site.name",
                "The site’s name",
                draft.station().siteOrUnknown().name(),
                renderer),
            check("exhibit.notes", "The notes", draft.exhibit().notes(), renderer),
            check(
                "exhibit.siteMap",
                "A name on the site map",
                content.appendices().names(),
                renderer),
            check(
                "customer",
                "The customer’s name or address",
                content.customer().name() + content.customer().address(),
                renderer),
            check(
                "project",
                "The project’s number or name",
                content.project().number() + content.project().name(),
                renderer),
            check(
                "firm",
                "The letterhead",
                content.firm().name() + content.firm().address(),
                renderer),
            check(
                "exhibit.wordingId",
                "The wording",
                String.join("", content.measures()) + content.closing() + content.undertaking(),
                renderer))
        .flatMap(Optional::stream)
        .toList();
  }

  static void require(String field, String what, String text, ExhibitRenderer renderer) {
    Optional<FieldProblem> problem = check(field, what, text, renderer);
    if (problem.isPresent()) {
      throw new InvalidInputException(List.of(problem.get()));
    }
  }

  private static Optional<FieldProblem> check(
      String field, String what, String text, ExhibitRenderer renderer) {
    String lacking =
        text.codePoints()
            .filter(c -> c != '\n' && c != '\t' && !renderer.canPrint(c))
            .distinct()
            .limit(MOST_NAMED)
            .mapToObj(c -> "%s (U+%04X)".formatted(Character.toString(c), c))
            .collect(Collectors.joining(", "));
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new FieldProblem(
                field,
                what
                    + " cannot be printed: the exhibit’s fonts lack "
                    + lacking
                    + ". Respell it."));
  }
}
