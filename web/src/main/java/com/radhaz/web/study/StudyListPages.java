package com.radhaz.web.study;

import com.radhaz.persistence.firm.FirmDetails;
import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.persistence.study.StudyLists;
import com.radhaz.persistence.study.StudyRow;
import com.radhaz.web.access.Visit;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import com.radhaz.web.document.ListPage;
import com.radhaz.web.reply.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** The home page and the list of studies. */
@Path("/")
public class StudyListPages {
  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance home(Block.Grid waiting, Block.Grid drafts, boolean firmNamed);
  }

  @Inject Visit visit;
  @Inject StudyLists lists;
  @Inject FirmSettings firm;

  @GET
  public Response home() {
    return Pages.html(
        200,
        Templates.home(
            table(lists.waitingFor(visit.actor())),
            table(lists.draftsOf(visit.actor())),
            !firm.get().details().name().isEmpty()));
  }

  @GET
  @Path("studies")
  public Response list() {
    Slice<StudyRow> slice = lists.search(visit.searchText(), visit.page());
    return new ListPage(
            "Studies",
            "New study",
            visit.mayWrite() ? "/studies/new" : "",
            "Add a customer and a project, then start a study.",
            table(slice.items()),
            slice)
        .render();
  }

  private Block.Grid table(List<StudyRow> rows) {
    FirmDetails details = firm.get().details();
    return new Block.Grid(
        List.of("Study", "State", "Number", "Customer", "Project", "Changed"),
        rows.stream()
            .map(
                row ->
                    List.of(
                        Cell.link(
                            row.title(),
                            RevisionPages.address(new RevisionRef(row.id(), row.revision()))),
                        Cell.badge(row.state()),
                        Cell.figure(StudyContent.numberOf(row.id()) + " rev. " + row.revision()),
                        Cell.of(row.customer()),
                        Cell.of(row.projectNumber()),
                        Cell.figure(details.time(row.changedAt()))))
            .toList());
  }
}
