package com.radhaz.persistence.study;

import com.radhaz.core.input.TextField;
import com.radhaz.persistence.customer.CustomerDetails;
import com.radhaz.persistence.customer.Customers;
import com.radhaz.persistence.customer.ProjectDetails;
import com.radhaz.persistence.customer.Projects;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;

/** Starts a study for a customer or project that may not be on file yet, all or nothing. */
@ApplicationScoped
@Transactional
public class Intake {
  public static final TextField CUSTOMER =
      TextField.line("newCustomer", "Customer name", CustomerDetails.NAME.maxLength());
  public static final TextField PROJECT =
      TextField.line("newProject", "Project number", ProjectDetails.NUMBER.maxLength());

  @Inject Customers customers;
  @Inject Projects projects;
  @Inject Workflow workflow;

  /**
   * A name or number that is on file, in any case, is used again. A new project takes the title.
   */
  public RevisionView create(Actor actor, String customer, String number, Draft draft) {
    long customerId =
        new Sql(
                "select id from customer where lower(name) = lower(?) order by archived, id limit"
                    + " 1",
                customer)
            .first(row -> row.getLong(1))
            .orElseGet(
                () ->
                    customers
                        .create(actor, new CustomerDetails(customer, "", List.of(), false))
                        .id());
    long projectId =
        new Sql(
                "select id from project where customer_id = ? and lower(number) = lower(?)",
                customerId,
                number)
            .first(row -> row.getLong(1))
            .orElseGet(
                () ->
                    projects
                        .create(actor, new ProjectDetails(customerId, number, draft.title()))
                        .id());
    return workflow.create(actor, projectId, draft);
  }
}
