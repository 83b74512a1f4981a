package com.radhaz.web.audit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.persistence.audit.AuditEntry;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.store.Json;
import com.radhaz.web.access.Visit;
import com.radhaz.web.reply.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;

/** The API for the audit trail. */
@Path("/api/v1")
public class AuditRoutes {
  @Inject Visit visit;
  @Inject AuditTrail trail;
  @Inject AuditRequests requests;
  @Inject EvidencePack pack;

  @GET
  @Path("audit")
  public Response list() {
    return Api.list(visit, trail.find(requests.filter(), false, visit.page()), AuditRoutes::json);
  }

  @GET
  @Path("audit/verify")
  public Response verify() {
    return Api.ok(requests.verify());
  }

  @GET
  @Path("audit/checkpoint")
  public Response checkpoint() {
    return Api.ok(Map.of("checkpoint", trail.checkpoint().code()));
  }

  @GET
  @Path("audit.csv")
  public Response export() {
    return requests.export();
  }

  @GET
  @Path("studies/{id}/evidence.zip")
  public Response evidence(@RestPath long id) {
    return pack.of(visit.actor(), id);
  }

  private static ObjectNode json(AuditEntry entry) {
    return Json.tree(entry.change())
        .put("sequence", entry.sequence())
        .put("at", entry.at().toString())
        .put("actor", entry.actor())
        .put("hash", entry.hash());
  }
}
