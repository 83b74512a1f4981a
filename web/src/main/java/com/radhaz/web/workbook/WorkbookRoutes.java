package com.radhaz.web.workbook;

import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.web.access.Visit;
import com.radhaz.web.reply.Download;
import com.radhaz.web.sheet.SheetFormat;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.resteasy.reactive.RestPath;

/** A revision's workbook, for the page and for the API. */
@Path("/")
public class WorkbookRoutes {
  private static final String WORKBOOK = "studies/{id}/revisions/{number}/workbook.xlsx";

  @Inject Visit visit;
  @Inject Revisions revisions;

  @GET
  @Path(WORKBOOK)
  public Response download(@RestPath long id, @RestPath int number) throws IOException {
    RevisionView revision = revisions.get(visit.actor(), new RevisionRef(id, number));
    return Download.of(
        StudyContent.numberOf(id) + "-rev" + number + ".xlsx",
        SheetFormat.XLSX.mediaType(),
        StudyWorkbook.of(revision.content(), revision.state()));
  }

  /** The same under the API's root, which a class of its own must declare. */
  @Path("/api/v1")
  public static class Scripted {
    @Inject WorkbookRoutes page;

    @GET
    @Path(WORKBOOK)
    public Response download(@RestPath long id, @RestPath int number) throws IOException {
      return page.download(id, number);
    }
  }
}
