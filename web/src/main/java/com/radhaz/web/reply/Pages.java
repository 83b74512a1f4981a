package com.radhaz.web.reply;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** HTML answers. */
public final class Pages {
  static final String TYPE = "text/html;charset=UTF-8";

  private Pages() {}

  public static Response html(int status, TemplateInstance page) {
    return Response.status(status).type(TYPE).entity(page.render()).build();
  }

  /** The location stays relative, so that it holds behind a proxy. */
  public static Response redirect(String path) {
    return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, path).build();
  }
}
