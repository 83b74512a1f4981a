package com.radhaz.web.access;

import static java.util.Objects.requireNonNullElse;

import com.radhaz.persistence.staff.SignIns;
import com.radhaz.persistence.staff.TokenKind;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.web.reply.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.jboss.resteasy.reactive.RestHeader;
import org.jspecify.annotations.Nullable;

/** Trades a username and password for an API token. */
@Path("/api/v1")
public class TokenRoutes {
  @Inject SignIns signIns;

  @POST
  @Path("tokens")
  public Response create(@RestHeader("Authorization") @Nullable String authorization) {
    String[] login = basic(requireNonNullElse(authorization, "")).split(":", 2);
    if (login.length < 2) {
      throw new RefusedException(
          RefusedException.Ground.NOT_SIGNED_IN,
          "Send your username and password with HTTP Basic.");
    }
    return Api.created(Map.of("token", signIns.signIn(login[0], login[1], TokenKind.API)));
  }

  private static String basic(String header) {
    try {
      return header.regionMatches(true, 0, "Basic ", 0, 6)
          ? new String(
              Base64.getDecoder().decode(header.substring(6).strip()), StandardCharsets.UTF_8)
          : "";
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }
}
