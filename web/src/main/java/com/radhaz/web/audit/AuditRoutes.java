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

/** The API for the audit trail. */
@Path("/api/v1")
public class AuditRoutes {
  @Inject Visit visit;
  @Inject AuditTrail trail;

  @GET
  @Path("audit")
  public Response list() {
    return Api.list(
        visit, trail.list(visit.queryId("studyId"), false, visit.page()), AuditRoutes::json);
  }

  @GET
  @Path("audit/verify")
  public Response verify() {
    return Api.ok(trail.verify());
  }

  private static ObjectNode json(AuditEntry entry) {
    return Json.tree(entry.change())
        .put("sequence", entry.sequence())
        .put("at", entry.at().toString())
        .put("actor", entry.actor())
        .put("hash", entry.hash());
  }
}
