package com.radhaz.web.firm;

import static java.util.Objects.requireNonNullElse;

import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.firm.LogoImage;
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
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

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
    return page(Form.of(Map.of()));
  }

  @POST
  @Path(PATH)
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response save(
      @RestForm @Nullable String csrf,
      @RestForm @Nullable String remove,
      @RestForm @Nullable FileUpload logo)
      throws IOException {
    visit.requireCsrfToken(requireNonNullElse(csrf, ""));
    try (InputStream in =
        logo == null ? InputStream.nullInputStream() : Files.newInputStream(logo.uploadedFile())) {
      byte[] file = in.readNBytes(LogoImage.MOST_BYTES + 1);
      return Form.of(Map.of())
          .attempt(
              () -> {
                firm.changeLogo(visit.actor(), remove == null ? file : null);
                return Pages.redirect(PATH + "?saved=1");
              },
              this::page);
    }
  }

  private Response page(Form form) {
    return Pages.html(form.status(), Templates.logo(firm.logo(firm.logoHash()), form));
  }
}
