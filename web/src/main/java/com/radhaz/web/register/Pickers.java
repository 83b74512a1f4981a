package com.radhaz.web.register;

import com.radhaz.persistence.catalog.AntennaDetails;
import com.radhaz.persistence.catalog.Catalog;
import com.radhaz.persistence.customer.CustomerDetails;
import com.radhaz.persistence.customer.Customers;
import com.radhaz.persistence.customer.ProjectChoice;
import com.radhaz.persistence.customer.Projects;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.study.Draft;
import com.radhaz.web.form.Control;
import com.radhaz.web.form.Form;
import com.radhaz.web.form.Option;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Selects for lists that can be long: the first page of the matches, under a search box. */
@Singleton
public class Pickers {
  static final String ANY_PROJECT = "anyProject";
  private static final int LONGEST_SEARCH = 200;

  @Inject Catalog catalog;
  @Inject Customers customers;
  @Inject Projects projects;

  public Control project(Form form, String blank) {
    return projectFrom(projects::choices, form, blank);
  }

  /** Offers the projects of archived customers too. */
  public Control anyProject(Form form, String blank) {
    return projectFrom(projects::allChoices, form, blank).from("/pickers/" + ANY_PROJECT);
  }

  public Control antenna(Form form) {
    return picker(
        form,
        Draft.CATALOG_ANTENNA,
        "Catalog antenna",
        "None: type the figures",
        text -> active(catalog.list(text, 1), AntennaDetails::archived),
        id -> catalog.has(id) ? Optional.of(catalog.get(id)) : Optional.empty(),
        entry -> option(entry.id(), entry.details().name()));
  }

  Control customer(Form form) {
    return picker(
            form,
            "customerId",
            "Customer",
            "Choose a customer",
            text -> active(customers.list(text, 1), CustomerDetails::archived),
            id -> customers.has(id) ? Optional.of(customers.get(id)) : Optional.empty(),
            customer -> option(customer.id(), customer.details().name()))
        .wide();
  }

  /** The active customers whose names have the text. */
  List<String> customerNames(String typed) {
    return active(customers.list(searchable(typed), 1), CustomerDetails::archived).items().stream()
        .map(customer -> customer.details().name())
        .distinct()
        .toList();
  }

  private Control projectFrom(
      Function<String, Slice<ProjectChoice>> search, Form form, String blank) {
    return picker(
            form,
            "projectId",
            "Project",
            blank,
            search,
            projects::choice,
            project -> option(project.id(), project.label()))
        .wide();
  }

  private static String searchable(String typed) {
    String text = typed.replaceAll("\\p{Cc}", " ").strip();
    return text.substring(0, Math.min(text.length(), LONGEST_SEARCH));
  }

  private static <T> Control picker(
      Form form,
      String name,
      String label,
      String blank,
      Function<String, Slice<T>> search,
      Function<Long, Optional<T>> byId,
      Function<T, Option> option) {
    String typed = searchable(form.value(Control.FIND + "." + name));
    Slice<T> matches = search.apply(typed);
    Optional<T> chosen =
        form.value(name).matches("\\d{1,18}")
            ? byId.apply(Long.valueOf(form.value(name)))
            : Optional.empty();
    Stream<Option> options =
        Stream.concat(chosen.stream(), matches.items().stream()).map(option).distinct();
    int count = matches.items().size();
    String shown =
        matches.hasNext()
            ? "The first " + count + " are listed; type to find others."
            : count == 1 ? "1 match" : count + " matches";
    return typed.isEmpty() && !matches.hasNext()
        ? Control.select(name, label, blank, options)
        : Control.picker(name, label, blank, options, shown);
  }

  /** Archived records come last in a list, so none that is active follows one. */
  private static <T> Slice<Stored<T>> active(Slice<Stored<T>> page, Predicate<T> archived) {
    List<Stored<T>> active =
        page.items().stream().filter(each -> !archived.test(each.details())).toList();
    return new Slice<>(active, 1, page.hasNext() && active.size() == page.items().size());
  }

  private static Option option(long id, String label) {
    return new Option(Long.toString(id), label);
  }
}
