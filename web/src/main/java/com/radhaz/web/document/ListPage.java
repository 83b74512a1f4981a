package com.radhaz.web.document;

import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.study.StudyFilter;
import com.radhaz.web.access.Visit;
import com.radhaz.web.form.Control;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.core.Response;
import java.util.List;

/**
 * The {@link Report} that is one searchable, paged table.
 *
 * @param addLink where to add an item; empty if the user may not
 * @param whenEmpty what to do next if there is nothing yet
 * @param links what else can be done with the list
 */
public record ListPage(
    String title,
    String addLabel,
    String addLink,
    String whenEmpty,
    Block.Grid grid,
    Slice<?> slice,
    List<Cell> links) {
  public ListPage(
      String title,
      String addLabel,
      String addLink,
      String whenEmpty,
      Block.Grid grid,
      Slice<?> slice) {
    this(title, addLabel, addLink, whenEmpty, grid, slice, List.of());
  }

  public Response render() {
    Visit visit = CDI.current().select(Visit.class).get();
    Report report = new Report(title).ask("Search", Control.text(StudyFilter.TEXT).wide());
    links.forEach(each -> report.action(each.link(), each.text()));
    if (!addLink.isEmpty()) {
      report.main(addLink, addLabel);
    }
    String empty =
        visit.query(StudyFilter.TEXT.name()).isEmpty()
            ? "Nothing here yet. " + whenEmpty
            : "Nothing matches. Try fewer letters.";
    return report.answer(visit, () -> report.list(slice, grid, empty));
  }
}
