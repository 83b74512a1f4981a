package com.radhaz.web.site;

import com.radhaz.core.input.TextField;
import com.radhaz.core.sitemap.Grounds;
import com.radhaz.core.station.Site;
import com.radhaz.persistence.site.Placement;
import com.radhaz.persistence.site.SiteDetails;
import com.radhaz.persistence.site.Sites;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.web.access.Visit;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.FormPage;
import com.radhaz.web.reply.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Adding and changing a site. */
@Path("/")
public class SiteEditorPages {
  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance siteEditor(FormPage page, Form form);
  }

  private static final TextField FIND = TextField.line(SiteForm.FIND, "Find a study", 200);

  @Inject Visit visit;
  @Inject Sites sites;
  @Inject Revisions revisions;
  @Inject SiteRequests requests;

  /** With a study, the site starts at that study's place. */
  @GET
  @Path("sites/new")
  public Response blank() {
    visit.actor().require(Permission.WRITE);
    Map<String, String> fields = new HashMap<>();
    Long studyId = visit.queryId(Placement.STUDY);
    if (studyId != null) {
      Site site =
          revisions.latest(visit.actor(), studyId).content().draft().station().siteOrUnknown();
      fields.putAll(
          Json.fields(
              Json.tree(Map.of(SiteDetails.NAME.name(), site.name()))
                  .put(Grounds.LATITUDE.name(), site.latitudeDeg())
                  .put(Grounds.LONGITUDE.name(), site.longitudeDeg())
                  .put(Grounds.ROOF_HEIGHT.name(), site.buildingHeightM())
                  .put(SiteDetails.ANTENNAS + "[0]." + Placement.STUDY, studyId)));
    }
    return page(null, Form.of(fields));
  }

  @POST
  @Path("sites/new")
  public Response create() {
    return save(null);
  }

  @GET
  @Path("sites/{id}/edit")
  public Response edit(@RestPath long id) {
    visit.actor().require(Permission.WRITE);
    return page(id, Form.of(Json.fields(SiteRequests.json(sites.get(id)))));
  }

  @POST
  @Path("sites/{id}/edit")
  public Response update(@RestPath long id) {
    return save(id);
  }

  private Response save(@Nullable Long id) {
    return Form.of(SiteForm.compacted(visit.fields()))
        .attempt(
            () ->
                Pages.redirect(
                    "/sites/"
                        + requests.save(SiteForm.compacted(visit.fields(SiteForm.FIND)), id).id()
                        + "?saved=1"),
            form -> page(id, id == null ? form : form.rebasedOn(sites.get(id).version())));
  }

  private Response page(@Nullable Long id, Form form) {
    String find = form.value(SiteForm.FIND).strip();
    List<Fieldset> fieldsets =
        SiteForm.fieldsets(
            form,
            sites.choices(SiteForm.chosenStudies(form), FIND.problem(find).isEmpty() ? find : ""));
    FormPage page =
        new FormPage(
            id == null ? "Add site" : "Edit site",
            "",
            id == null ? "/sites/new" : "/sites/" + id + "/edit",
            "Save",
            fieldsets);
    return Pages.html(form.status(), Templates.siteEditor(page, form));
  }
}
