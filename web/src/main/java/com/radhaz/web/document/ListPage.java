package com.radhaz.web.document;

import com.radhaz.persistence.store.Slice;
import com.radhaz.web.reply.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;

/**
 * A page that is one paged table.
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

  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance list(ListPage page);
  }

  public Response render() {
    return Pages.html(200, Templates.list(this));
  }
}
