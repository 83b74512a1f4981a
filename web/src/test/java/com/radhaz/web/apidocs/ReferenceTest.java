package com.radhaz.web.apidocs;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.persistence.study.Verb;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the code's routes, the API's description and the steps of {@link RoutesIT} together. */
class ReferenceTest {
  private final Reference reference = Reference.load();

  @Test
  void everyRouteHasAStepAndEveryStepARoute() throws IOException {
    Set<String> declared = Routes.declared();
    assertThat(
            Step.all().stream()
                .map(
                    step ->
                        Routes.serving(step.request(), declared)
                            .orElse("no route serves " + step.request()))
                .distinct())
        .as("routes.txt needs a line for each route")
        .containsExactlyInAnyOrderElementsOf(declared);
  }

  @Test
  void everyVerbHasAStepForThePageAndTheApi() throws IOException {
    List<Step> steps = Step.all();
    for (Verb verb : EnumSet.complementOf(EnumSet.of(Verb.EDIT))) {
      assertThat(
              steps.stream()
                  .filter(step -> step.address().endsWith("/" + verb.code()))
                  .map(Step::api))
          .as(verb.code())
          .contains(true, false);
    }
  }

  @Test
  void everyApiRouteIsDescribedWithItsRolesAndStatus() throws IOException {
    List<Step> steps = Step.all().stream().filter(Step::api).toList();
    assertThat(
            steps.stream().filter(step -> step.operation(reference).isEmpty()).map(Step::request))
        .as("routes.yaml needs an entry for each route")
        .isEmpty();
    List<Operation> untried = new ArrayList<>(reference.operations());
    for (Step step : steps) {
      Operation operation = step.operation(reference).orElseThrow();
      assertThat(List.of(operation.who(), operation.status()))
          .as(step.request())
          .containsExactly(step.who(), step.status());
      untried.remove(operation);
    }
    assertThat(untried.stream().map(Operation::id))
        .as("routes.txt needs a line for each entry")
        .isEmpty();
  }

  @Test
  void theDocumentIsValidOpenApi() {
    SwaggerParseResult parsed =
        new OpenAPIV3Parser().readContents(OpenApi.of(reference).toString());
    assertThat(parsed.getMessages()).isEmpty();
    assertThat(
            parsed.getOpenAPI().getPaths().values().stream()
                .mapToInt(path -> path.readOperations().size())
                .sum())
        .isEqualTo(reference.operations().size());
  }
}
