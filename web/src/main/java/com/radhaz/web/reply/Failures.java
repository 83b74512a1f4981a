package com.radhaz.web.reply;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure with a problem document or an error page, never a stack trace. */
public class Failures {
  @CheckedTemplate(basePath = "")
  static class Templates {
    private Templates() {}

    static native TemplateInstance error(Problem problem);
  }

  @ServerExceptionMapper({Exception.class, WebApplicationException.class})
  public Response answer(Exception failure, UriInfo uri) {
    Problem problem = Problem.of(failure);
    if (!uri.getPath().startsWith("/api/")) {
      return Pages.html(problem.status(), Templates.error(problem));
    }
    String scheme = uri.getPath().endsWith("/tokens") ? "Basic" : "Bearer";
    return Response.fromResponse(Api.json(problem.status(), "application/problem+json", problem))
        .header(
            HttpHeaders.WWW_AUTHENTICATE,
            problem.status() == 401 ? scheme + " realm=\"Radhaz\"" : null)
        .build();
  }
}
