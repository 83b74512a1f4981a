package com.radhaz.web.reply;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Slice;
import com.radhaz.web.access.Visit;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;

/** JSON answers. */
public final class Api {
  private Api() {}

  public static Response ok(Object body) {
    return json(200, MediaType.APPLICATION_JSON, body);
  }

  public static Response created(Object body) {
    return json(201, MediaType.APPLICATION_JSON, body);
  }

  public static <T> Response list(Visit visit, Slice<T> slice, Function<T, Object> view) {
    ObjectNode body = Json.tree(Map.of("items", slice.items().stream().map(view).toList()));
    return ok(body.put("next", slice.hasNext() ? visit.linkToPage(slice.page() + 1) : null));
  }

  static Response json(int status, String type, Object body) {
    return Response.status(status)
        .type(type)
        .entity(Json.write(body).getBytes(StandardCharsets.UTF_8))
        .build();
  }
}
