package com.radhaz.web.diffraction;

import com.radhaz.core.diffraction.CrossCheck;
import com.radhaz.core.diffraction.DiffractedField;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.NumberField;
import com.radhaz.core.quantity.Figures;
import com.radhaz.persistence.appendix.AppendixMaker;
import com.radhaz.persistence.site.SiteDetails;
import com.radhaz.persistence.site.Sites;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.study.Draft;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.web.access.Visit;
import com.radhaz.web.document.Section;
import com.radhaz.web.exhibit.DiffractionSection;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Form;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * A revision's true field at any taper, whether or not its exhibit includes it, and the way to its
 * site.
 */
@Path("/")
public class FieldPage {
  /** {@code site} is null if the study stands on none. */
  public record View(
      RevisionView revision,
      String address,
      Control taper,
      List<Section> sections,
      @Nullable Stored<SiteDetails> site) {}

  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance field(View view, Form form);
  }

  @Inject Visit visit;
  @Inject Revisions revisions;
  @Inject AppendixMaker appendices;
  @Inject Sites sites;

  @GET
  @Path("studies/{id}/revisions/{number}/field")
  public Response show(@RestPath long id, @RestPath int number) {
    RevisionView revision = revisions.get(visit.actor(), new RevisionRef(id, number));
    Draft draft = revision.content().draft();
    NumberField field = DiffractedField.EDGE_TAPER;
    Form form = Form.of(Map.of(field.name(), visit.query(field.name())));
    return form.attempt(
        () -> {
          double taper =
              FieldReader.read(
                  form.values(), in -> in.number(field, draft.exhibit().edgeTaperOrDefault()));
          CrossCheck held = revision.content().appendices().diffraction();
          CrossCheck check =
              held != null && held.edgeTaperDb() == taper
                  ? held
                  : appendices.trial(draft.station(), taper);
          return page(
              revision,
              form,
              List.of(
                  DiffractionSection.of(check, draft.station(), revision.content().analysis())));
        },
        failed -> page(revision, failed, List.of()));
  }

  private Response page(RevisionView revision, Form form, List<Section> sections) {
    Control taper =
        Control.number(DiffractedField.EDGE_TAPER)
            .fallback(Figures.plain(revision.content().draft().exhibit().edgeTaperOrDefault()))
            .hint("0 is uniform; most dishes are near -10.");
    return Pages.html(
        form.status(),
        Templates.field(
            new View(
                revision,
                RevisionPages.address(revision.ref()),
                taper,
                sections,
                sites.holding(revision.studyId()).orElse(null)),
            form));
  }
}
