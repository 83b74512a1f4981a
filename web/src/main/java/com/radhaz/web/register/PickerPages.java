package com.radhaz.web.register;

import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.study.Draft;
import com.radhaz.persistence.study.Intake;
import com.radhaz.web.access.Visit;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Form;
import com.radhaz.web.reply.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** A picker's matches, as its user types. */
@Path("/")
public class PickerPages {
  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance picker(Control control, Form form);

    static native TemplateInstance suggestions(List<String> texts);
  }

  @Inject Visit visit;
  @Inject Pickers pickers;

  @GET
  @Path("pickers/{name}")
  public Response matches(@RestPath String name) {
    Form form = Form.of(visit.filters());
    if (name.equals(Intake.CUSTOMER.name())) {
      return Pages.html(200, Templates.suggestions(pickers.customerNames(form.value(name))));
    }
    Control control =
        switch (name) {
          case "projectId" -> pickers.project(form, "");
          case Pickers.ANY_PROJECT -> pickers.anyProject(form, "");
          case "customerId" -> pickers.customer(form);
          case Draft.CATALOG_ANTENNA -> pickers.antenna(form);
          default -> throw RefusedException.notFound("such list");
        };
    return Pages.html(200, Templates.picker(control, form));
  }
}
