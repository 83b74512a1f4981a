package com.radhaz.web.register;

import com.radhaz.core.input.FieldReader;
import com.radhaz.persistence.customer.Customers;
import com.radhaz.persistence.customer.ProjectDetails;
import com.radhaz.persistence.customer.Projects;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.Register;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Fieldset;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.Option;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

@Singleton
class ProjectKind implements RecordKind<ProjectDetails> {
  @Inject Projects projects;
  @Inject Customers customers;

  @Override
  public Naming naming() {
    return new Naming(
        "project",
        "Projects",
        Permission.WRITE,
        "Every study belongs to a project. Add a customer, then its first project.",
        List.of("Number", "Name", "Customer"));
  }

  @Override
  public Register<ProjectDetails> register() {
    return projects;
  }

  @Override
  public ProjectDetails read(FieldReader in) {
    return ProjectDetails.read(in);
  }

  @Override
  public List<String> row(ProjectDetails project) {
    return List.of(
        project.number(), project.name(), customers.get(project.customerId()).details().name());
  }

  @Override
  public List<Fieldset> fieldsets(Form form) {
    Stream<Option> choices =
        customers.active().stream().map(c -> new Option(Long.toString(c.id()), c.details().name()));
    Control customer =
        form.value("version").isEmpty()
            ? Control.select("customerId", "Customer", "Choose a customer", choices)
                .hint("Not listed? Add it under Customers first.")
                .wide()
            : Control.hidden("customerId");
    return List.of(
        Fieldset.of(
            "Project",
            customer,
            Control.text(ProjectDetails.NUMBER),
            Control.text(ProjectDetails.NAME)));
  }
}
