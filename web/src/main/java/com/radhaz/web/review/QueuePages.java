package com.radhaz.web.review;

import com.radhaz.persistence.firm.FirmDetails;
import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.review.Notice;
import com.radhaz.persistence.review.Notices;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.study.QueueRow;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.StudyLists;
import com.radhaz.web.access.Visit;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import com.radhaz.web.document.Report;
import com.radhaz.web.reply.Pages;
import com.radhaz.web.study.RevisionPages;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What waits for review, and the notices that say so. */
@Path("/")
public class QueuePages {
  @Inject Visit visit;
  @Inject StudyLists lists;
  @Inject Notices notices;
  @Inject FirmSettings firm;

  public static Block.Grid table(List<QueueRow> rows, FirmDetails firm) {
    return new Block.Grid(
        List.of(
            "Study",
            "State",
            "Number",
            "Customer",
            "Due",
            "Warnings",
            "Open comments",
            "Reviewer",
            "Submitted"),
        rows.stream()
            .map(
                row ->
                    List.of(
                        Cell.link(row.study().title(), RevisionPages.address(row.study().ref())),
                        Cell.badge(row.study().state()),
                        Cell.figure(row.study().number()),
                        Cell.of(row.study().customer()),
                        due(row.dueOn(), firm),
                        Cell.figure(Integer.toString(row.warnings())),
                        Cell.figure(Integer.toString(row.openComments())),
                        Cell.of(row.assignee().isEmpty() ? "Anyone" : row.assignee()),
                        Cell.figure(firm.time(row.submittedAt()))))
            .toList());
  }

  @GET
  @Path("queue")
  public Response queue() {
    boolean mine = !visit.query("mine").isEmpty();
    Slice<QueueRow> slice =
        mine ? lists.queueOf(visit.actor(), visit.page()) : lists.queue(visit.page());
    Report report =
        new Report(mine ? "Waiting for me" : "Queue")
            .lead("Submitted and not yet issued, oldest first.")
            .list(slice, table(slice.items(), firm.get().details()), "Nothing is waiting.");
    if (visit.mayWrite()) {
      report.link(
          mine ? "/queue" : "/queue?mine=1", mine ? "The whole queue" : "Only what waits for me");
    }
    return report.render();
  }

  @GET
  @Path("notices")
  public Response notices() {
    FirmDetails details = firm.get().details();
    Slice<Notice> slice = notices.of(visit.actor(), visit.page());
    Block.Grid rows =
        new Block.Grid(
            List.of("Notice", "When"),
            slice.items().stream()
                .map(
                    each ->
                        List.of(
                            Cell.link(
                                each.message(),
                                RevisionPages.address(
                                    new RevisionRef(each.studyId(), each.revision()))),
                            new Cell(
                                details.time(each.at()) + (each.unread() ? ", new" : ""),
                                each.unread() ? "unread" : "",
                                "")))
                .toList());
    Report report =
        new Report("Notices")
            .list(slice, rows, "None yet. One comes when work arrives for you or comes back.");
    if (slice.items().stream().anyMatch(Notice::unread)) {
      report.buttons.add(new Report.Button("/notices/read", "Mark all as seen"));
    }
    return report.render();
  }

  @POST
  @Path("notices/read")
  public Response markRead() {
    notices.markRead(visit.actor(), null);
    return Pages.redirect("/notices");
  }

  private static Cell due(@Nullable LocalDate day, FirmDetails firm) {
    if (day == null) {
      return Cell.of("");
    }
    return firm.startOf(day.plusDays(1)).isAfter(Instant.now())
        ? Cell.figure(day.toString())
        : new Cell("Overdue: " + day, "badge overdue", "");
  }
}
