package com.radhaz.web.compare;

import com.radhaz.core.input.Coded;
import com.radhaz.core.licensing.Outcome;
import com.radhaz.core.limits.Verdict;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Two sets of labelled texts, side by side where they differ. */
public final class Differences {
  /** What one label was, and is. Either text is empty if that side lacks it. */
  public record Difference(String label, String before, String after) {}

  private Differences() {}

  public static List<Difference> of(Map<String, String> before, Map<String, String> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            label ->
                new Difference(
                    label, before.getOrDefault(label, ""), after.getOrDefault(label, "")))
        .filter(each -> !each.before().equals(each.after()))
        .toList();
  }

  public static Block.Grid between(
      String what,
      String beforeName,
      Map<String, String> before,
      String afterName,
      Map<String, String> after) {
    return new Block.Grid(
        List.of(what, beforeName, afterName),
        of(before, after).stream()
            .map(each -> List.of(Cell.of(each.label()), cell(each.before()), cell(each.after())))
            .toList());
  }

  private static Cell cell(String text) {
    return Coded.find(Verdict.class, text)
        .map(Cell::badge)
        .or(() -> Coded.find(Outcome.class, text).map(Cell::badge))
        .orElse(Cell.of(text.isEmpty() ? "—" : text));
  }
}
