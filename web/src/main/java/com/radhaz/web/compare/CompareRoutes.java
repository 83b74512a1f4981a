package com.radhaz.web.compare;

import static java.util.Objects.requireNonNull;

import com.radhaz.web.access.Visit;
import com.radhaz.web.reply.Api;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.Map;

/** The API for comparisons. */
@Path("/api/v1")
public class CompareRoutes {
  @Inject Visit visit;
  @Inject Comparer comparer;

  @GET
  @Path("comparison")
  public Response compare() {
    var before = comparer.texts(visit.actor(), Edition.parse("from", visit.query("from")));
    var after = comparer.texts(visit.actor(), Edition.parse("to", visit.query("to")));
    Map<String, Object> parts = new LinkedHashMap<>();
    before.forEach(
        (part, texts) ->
            parts.put(part.code(), Differences.of(texts, requireNonNull(after.get(part)))));
    return Api.ok(parts);
  }
}
