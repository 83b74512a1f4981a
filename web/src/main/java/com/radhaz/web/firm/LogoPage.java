package com.radhaz.web.firm;

import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.firm.LogoImage;
import com.radhaz.web.access.Upload;
import com.radhaz.web.access.Visit;
import com.radhaz.web.form.Form;
import com.radhaz.web.reply.Pages;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The letterhead's logo. */
@Path("/")
public class LogoPage {
  public static final String PATH = "/settings/logo";

  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance logo(String logo, Form form);
  }

  @Inject Visit visit;
  @Inject FirmSettings firm;

  @GET
  @Path(PATH)
  public Response show() {
    return page(Form.BLANK);
  }

  @POST
  @Path(PATH)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response save(MultipartFormDataInput input) {
    Upload upload = Upload.receive(visit, input);
    return Form.BLANK.attempt(
        () -> {
          firm.changeLogo(
              visit.actor(),
              visit.field("remove").isEmpty()
                  ? upload.file(LogoImage.FIELD, LogoImage.MOST_BYTES).content()
                  : null);
          return Pages.redirect(PATH + "?saved=1");
        },
        this::page);
  }

  private Response page(Form form) {
    return Pages.html(form.status(), Templates.logo(firm.logo(firm.logoHash()), form));
  }
}
