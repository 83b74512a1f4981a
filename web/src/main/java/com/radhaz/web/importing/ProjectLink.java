package com.radhaz.web.importing;

import com.radhaz.core.input.Checks;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.InvalidInputException;
import com.radhaz.core.input.TextField;
import com.radhaz.persistence.customer.CustomerDetails;
import com.radhaz.persistence.customer.Customers;
import com.radhaz.persistence.customer.ProjectDetails;
import com.radhaz.persistence.customer.Projects;
import com.radhaz.persistence.register.Names;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.study.Draft;
import com.radhaz.persistence.study.State;
import com.radhaz.persistence.study.StoredDraft;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds each station's project: the one chosen for the whole file, or the one that its row names.
 */
final class ProjectLink {
  static final String CHOSEN = "projectId";
  static final String ADD = "addProjects";
  static final String ADD_LABEL = "Add the customers and projects that are not on file";
  static final List<Column> KEY = List.of(ProjectSheet.CUSTOMER, ProjectSheet.NUMBER);
  static final Column NAME =
      Column.of("projectName", ProjectDetails.NAME.label(), Column.Type.TEXT).or("Job name");

  private final Customers customers;
  private final Projects projects;
  private final @Nullable Long chosen;
  private final boolean adds;
  private final Set<Long> activeProjects = new HashSet<>();
  private Map<String, List<Stored<CustomerDetails>>> customersByName = Map.of();
  private Map<String, List<Stored<ProjectDetails>>> projectsByName = Map.of();

  ProjectLink(Customers customers, Projects projects, Map<String, String> choices) {
    this.customers = customers;
    this.projects = projects;
    Map<String, String> own = new HashMap<>(choices);
    own.keySet().retainAll(Set.of(CHOSEN, ADD));
    FieldReader in = new FieldReader(own);
    chosen = in.optionalId(CHOSEN, "Project");
    adds = in.flag(ADD);
    in.finish();
  }

  @Nullable Long chosen() {
    return chosen;
  }

  void lookUp(Mapping mapping) {
    if (chosen == null) {
      customersByName = customers.named(mapping.keys(List.of(ProjectSheet.CUSTOMER)));
      projectsByName = projects.named(mapping.keys(KEY));
    } else {
      projects.requireActive(chosen);
    }
  }

  /**
   * A new study in its project. One that must be added is named for the study, unless the row names
   * it.
   */
  StoredDraft place(String customer, String number, String name, Draft draft) {
    long id = chosen != null ? chosen : onFile(customer, number).orElse(StoredDraft.NEW_PROJECT);
    StoredDraft study =
        new StoredDraft(
            id, customer, number, 1, State.DRAFT, draft, name.isEmpty() ? draft.title() : name);
    if (id == StoredDraft.NEW_PROJECT) {
      requireAddable(study);
    }
    return study;
  }

  /** What storing the study would add beside it. */
  Optional<String> addition(StoredDraft study) {
    return study.projectId() != StoredDraft.NEW_PROJECT
        ? Optional.empty()
        : Optional.of(
            "In the new project %s of %s%s"
                .formatted(
                    study.projectNumber(),
                    namesakes(study).isEmpty() ? "the new customer " : "",
                    study.customer()));
  }

  private Optional<Long> onFile(String customer, String number) {
    List<Stored<ProjectDetails>> found =
        projectsByName.getOrDefault(Names.key(List.of(customer, number)), List.of());
    if (found.size() > 1) {
      throw new InvalidInputException(
          ProjectSheet.NUMBER.path(),
          "Several customers of this name have such a project. Choose one for all the rows.");
    }
    Optional<Long> id = found.stream().map(Stored::id).findFirst();
    if (id.isPresent() && !activeProjects.contains(id.get()) && !projects.isActive(id.get())) {
      throw archived();
    }
    id.ifPresent(activeProjects::add);
    return id;
  }

  private void requireAddable(StoredDraft study) {
    List<Stored<CustomerDetails>> namesakes = namesakes(study);
    long active = namesakes.stream().filter(each -> !each.details().archived()).count();
    if (!namesakes.isEmpty() && active == 0) {
      throw archived();
    }
    new Checks()
        .required(renamed(CustomerDetails.NAME, ProjectSheet.CUSTOMER), study.customer())
        .required(renamed(ProjectDetails.NUMBER, ProjectSheet.NUMBER), study.projectNumber())
        .text(renamed(ProjectDetails.NAME, NAME), study.projectName())
        .refuseIf(
            active > 1,
            ProjectSheet.CUSTOMER.path(),
            "Several customers have this name; rename one.")
        .done();
    if (!adds) {
      throw new InvalidInputException(
          (namesakes.isEmpty() ? ProjectSheet.CUSTOMER : ProjectSheet.NUMBER).path(),
          (namesakes.isEmpty()
                  ? "There is no such customer."
                  : "This customer has no such project.")
              + " Correct it, or choose “"
              + ADD_LABEL
              + "”.");
    }
  }

  private List<Stored<CustomerDetails>> namesakes(StoredDraft study) {
    return customersByName.getOrDefault(Names.key(List.of(study.customer())), List.of());
  }

  private static TextField renamed(TextField field, Column column) {
    return TextField.line(column.path(), field.label(), field.maxLength());
  }

  private static InvalidInputException archived() {
    return new InvalidInputException(
        ProjectSheet.CUSTOMER.path(), "This customer is archived, and takes no new studies.");
  }
}
