package com.radhaz.web.diffraction;

import com.radhaz.persistence.site.SiteSurvey;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.study.RevisionRef;
import com.radhaz.persistence.study.RevisionView;
import com.radhaz.persistence.study.Revisions;
import com.radhaz.persistence.workload.Workload;
import com.radhaz.web.access.Visit;
import com.radhaz.web.reply.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;

/** The API for the true field at points, and for a revision's computed appendices. */
@Path("/api/v1")
public class DiffractionRoutes {
  @Inject Visit visit;
  @Inject Workload workload;
  @Inject Revisions revisions;
  @Inject SiteSurvey survey;

  @POST
  @Path("diffraction")
  public Response compute() {
    double[] densities =
        workload
            .forScripts()
            .run(
                () -> DiffractionRequest.read(visit.bytes(DiffractionRequest.MOST_BYTES)),
                request -> request.field().mwPerCm2(request.points()));
    return Api.ok(Map.of("mwPerCm2", densities));
  }

  @GET
  @Path("studies/{id}/revisions/{number}/appendices")
  public Response appendices(@RestPath long id, @RestPath int number) {
    RevisionView revision = revisions.get(visit.actor(), new RevisionRef(id, number));
    return Api.ok(
        Json.tree(revision.content().appendices())
            .putPOJO("siteChanges", survey.changesSince(revision)));
  }
}
