package com.radhaz.web.apidocs;

import static java.util.Objects.requireNonNullElse;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The routes that the resource classes declare, as {@code METHOD /path/{variable}}. */
final class Routes {
  private static final Pattern NAMES = Pattern.compile("\\{\\w+: ?([\\w.|-]+)}");
  private static final Pattern VARIABLE = Pattern.compile("\\{\\w+(?:: ?([^}]+))?}");

  private Routes() {}

  static Set<String> declared() {
    Set<String> routes = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("com.radhaz.web")) {
      if (type.isAnnotatedWith(Path.class)) {
        for (Method method : type.reflect().getMethods()) {
          Path own = method.getAnnotation(Path.class);
          String path =
              ("/"
                      + type.getAnnotationOfType(Path.class).value()
                      + "/"
                      + (own == null ? "" : own.value()))
                  .replaceAll("/+", "/")
                  .replaceFirst("(?<=.)/$", "");
          for (Annotation annotation : method.getAnnotations()) {
            HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
            if (verb != null) {
              spelledOut(verb.value() + " " + path).forEach(routes::add);
            }
          }
        }
      }
    }
    return routes;
  }

  /** The route that serves a request: of those that match, the one with the most fixed text. */
  static Optional<String> serving(String request, Collection<String> routes) {
    String bare = request.split("\\?", 2)[0];
    return routes.stream()
        .filter(route -> bare.matches(pattern(route)))
        .max(Comparator.comparingInt(route -> VARIABLE.matcher(route).replaceAll("").length()));
  }

  /** A variable that lists its values stands for one route each. */
  static Stream<String> spelledOut(String route) {
    Matcher names = NAMES.matcher(route);
    return names.find()
        ? Stream.of(names.group(1).split("\\|", -1))
            .flatMap(name -> spelledOut(NAMES.matcher(route).replaceFirst(name)))
        : Stream.of(route);
  }

  private static String pattern(String route) {
    return VARIABLE
        .matcher(route)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    "(?:" + requireNonNullElse(match.group(1), "[^/]+") + ")"));
  }
}
