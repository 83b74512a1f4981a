package com.radhaz.web.site;

import com.radhaz.core.input.FieldReader;
import com.radhaz.core.limits.Tier;
import com.radhaz.core.pointing.Coordinates;
import com.radhaz.core.quantity.Figures;
import com.radhaz.core.sitemap.Grounds;
import com.radhaz.persistence.site.SiteDetails;
import com.radhaz.persistence.site.SiteLayout;
import com.radhaz.persistence.site.SiteSurvey;
import com.radhaz.persistence.site.Sites;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.StudyContent;
import com.radhaz.web.access.Visit;
import com.radhaz.web.document.Block;
import com.radhaz.web.document.Cell;
import com.radhaz.web.document.ListPage;
import com.radhaz.web.document.Section;
import com.radhaz.web.exhibit.SiteSections;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.Option;
import com.radhaz.web.reply.Pages;
import com.radhaz.web.study.RevisionPages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** The list of sites, and each one's map. */
@Path("/")
public class SitePages {
  private static final String TIER = "tier";

  /** {@code overtaken} links the studies that are worth re-issuing. */
  public record View(
      Stored<SiteDetails> site,
      List<Control> controls,
      List<Section> sections,
      List<Cell> overtaken) {}

  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance site(View view, Form form);
  }

  @Inject Visit visit;
  @Inject Sites sites;
  @Inject SiteSurvey survey;
  @Inject SiteRequests requests;

  @GET
  @Path("sites")
  public Response list() {
    Slice<Stored<SiteDetails>> slice = sites.list(visit.searchText(), visit.page());
    return new ListPage(
            "Sites",
            "Add site",
            visit.mayWrite() ? "/sites/new" : "",
            "A site adds up the antennas of several studies on one roof or teleport, and shows"
                + " where the fence goes.",
            new Block.Grid(
                List.of("Site", "Center", "Antennas", "Status"),
                slice.items().stream().map(SitePages::row).toList()),
            slice)
        .render();
  }

  @GET
  @Path("sites/{id}")
  public Response show(@RestPath long id) {
    Stored<SiteDetails> site = sites.get(id);
    Form form =
        Form.of(
            Stream.of(Grounds.PLAN_HEIGHT.name(), TIER, SiteRequests.SIDE)
                .collect(Collectors.toMap(name -> name, visit::query)));
    return form.attempt(
        () -> {
          Tier tier =
              FieldReader.read(Map.of(TIER, form.value(TIER)), in -> in.choice(TIER, Tier.PUBLIC));
          SiteLayout layout = sites.layout(id);
          List<Cell> overtaken =
              survey.worthReissuing(layout).stream()
                  .map(
                      source ->
                          Cell.link(
                              StudyContent.numberOf(source.studyId()),
                              RevisionPages.address(
                                  new RevisionRef(source.studyId(), source.revision()))))
                  .toList();
          return page(
              new View(
                  site,
                  controls(site.details()),
                  SiteSections.forPage(requests.draw(layout), tier),
                  overtaken),
              form);
        },
        failed -> page(new View(site, controls(site.details()), List.of(), List.of()), failed));
  }

  @GET
  @Path("sites/{id}/site.kml")
  public Response kml(@RestPath long id) {
    return requests.exportSite(id, MapFormat.KML);
  }

  @GET
  @Path("sites/{id}/site.geojson")
  public Response geoJson(@RestPath long id) {
    return requests.exportSite(id, MapFormat.GEOJSON);
  }

  @GET
  @Path("studies/{id}/revisions/{number}/site.kml")
  public Response frozenKml(@RestPath long id, @RestPath int number) {
    return requests.exportRevision(new RevisionRef(id, number), MapFormat.KML);
  }

  @GET
  @Path("studies/{id}/revisions/{number}/site.geojson")
  public Response frozenGeoJson(@RestPath long id, @RestPath int number) {
    return requests.exportRevision(new RevisionRef(id, number), MapFormat.GEOJSON);
  }

  private static Response page(View view, Form form) {
    return Pages.html(form.status(), Templates.site(view, form));
  }

  private static List<Control> controls(SiteDetails site) {
    Stream<Option> others =
        IntStream.rangeClosed(2, site.antennas().size())
            .mapToObj(n -> new Option(Integer.toString(n), "Antenna " + n));
    return List.of(
        Control.number(Grounds.PLAN_HEIGHT).fallback(Figures.plain(site.grounds().planHeightM())),
        Control.choice(TIER, "Color by the limit", Tier.PUBLIC),
        Control.select(SiteRequests.SIDE, "Side view through", "Antenna 1", others));
  }

  private static List<Cell> row(Stored<SiteDetails> site) {
    Grounds grounds = site.details().grounds();
    return List.of(
        Cell.link(site.details().name(), "/sites/" + site.id()),
        Cell.of(
            Coordinates.latitude(grounds.latitudeDeg())
                + " "
                + Coordinates.longitude(grounds.longitudeDeg())),
        Cell.figure(Integer.toString(site.details().antennas().size())),
        Cell.of(site.details().archived() ? "Archived" : "Active"));
  }
}
