package com.radhaz.web.firm;

import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.firm.LogoImage;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.web.access.Visit;
import com.radhaz.web.reply.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Base64;

/** The API for the firm's settings and logo. */
@Path("/api/v1")
public class SettingsRoutes {
  @Inject Visit visit;
  @Inject FirmSettings firm;

  @GET
  @Path("settings")
  public Response get() {
    return Api.ok(SettingsPage.json(firm.get()));
  }

  @PUT
  @Path("settings")
  public Response update() {
    return Api.ok(SettingsPage.json(SettingsPage.update(firm, visit)));
  }

  @GET
  @Path("settings/logo")
  public Response logo() {
    String logo = firm.logo(firm.logoHash());
    if (logo.isEmpty()) {
      throw RefusedException.notFound("logo");
    }
    return Response.ok(Base64.getDecoder().decode(logo), "image/png").build();
  }

  @PUT
  @Path("settings/logo")
  public Response changeLogo() {
    visit.actor().require(Permission.ADMINISTER);
    firm.changeLogo(visit.actor(), visit.bytes(LogoImage.MOST_BYTES));
    return Response.noContent().build();
  }

  @DELETE
  @Path("settings/logo")
  public Response removeLogo() {
    firm.changeLogo(visit.actor(), null);
    return Response.noContent().build();
  }
}
