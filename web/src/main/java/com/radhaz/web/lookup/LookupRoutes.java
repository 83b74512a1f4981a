package com.radhaz.web.lookup;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.lookup.Lookups;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.web.access.Visit;
import com.radhaz.web.reply.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;

/** The API for an auditor's lookups. */
@Path("/api/v1")
public class LookupRoutes {
  @Inject Visit visit;
  @Inject PdfMatcher matcher;
  @Inject Lookups lookups;

  @GET
  @Path("exhibits/{sha256}")
  public Response match(@RestPath String sha256) {
    return Api.ok(matcher.match(sha256));
  }

  @GET
  @Path("studies/{id}/current")
  public Response current(@RestPath long id) {
    LocalDate day =
        visit
            .readQuery(in -> Optional.ofNullable(LookupPages.DAY.read(in)))
            .orElseThrow(
                () -> new InvalidInputException(LookupPages.DAY.name(), "Day is required."));
    return Api.ok(
        lookups
            .currentOn(id, day)
            .orElseThrow(() -> RefusedException.notFound("revision that was current on " + day)));
  }
}
