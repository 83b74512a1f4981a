package com.radhaz.persistence.customer;

import com.radhaz.core.input.InvalidInputException;
import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Register;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Stored;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;

/** The customers' projects. */
@ApplicationScoped
@Transactional
public class Projects implements Register<ProjectDetails> {
  private static final String WITH_CUSTOMER =
      " from Project p join Customer c on c.id = p.customerId ";

  @Inject AuditTrail trail;

  @Override
  public Stored<ProjectDetails> create(Actor actor, ProjectDetails details) {
    actor.require(Permission.WRITE);
    if (Customer.count("id = ?1 and archived = false", details.customerId()) == 0) {
      throw new InvalidInputException(
          "customerId", "Customer " + details.customerId() + " does not exist or is archived.");
    }
    requireFreeNumber(details, 0);
    Project project = new Project();
    project.describe(details);
    project.persist();
    trail.append(
        actor.username(),
        Change.of(Action.PROJECT_CREATED, details.number(), null, project.stored()));
    return project.stored();
  }

  @Override
  public Stored<ProjectDetails> update(Actor actor, long id, long version, ProjectDetails details) {
    actor.require(Permission.WRITE);
    Project project = find(id, LockModeType.PESSIMISTIC_WRITE);
    Stored<ProjectDetails> before = project.stored();
    if (before.details().customerId() != details.customerId()) {
      throw new InvalidInputException(
          "customerId", "A project stays with its customer; add a new project for another.");
    }
    requireFreeNumber(details, id);
    project.advance(version);
    project.describe(details);
    trail.append(
        actor.username(),
        Change.of(Action.PROJECT_UPDATED, details.number(), before, project.stored()));
    return project.stored();
  }

  @Override
  public Stored<ProjectDetails> get(long id) {
    return find(id, LockModeType.NONE).stored();
  }

  @Override
  public Slice<Stored<ProjectDetails>> list(String text, int page) {
    PanacheQuery<Project> query =
        Project.find(
            "select p"
                + WITH_CUSTOMER
                + "where locate(lower(?1), lower(p.number || ' ' || p.name || ' ' || c.name)) > 0"
                + " order by p.id desc",
            text);
    return Slice.of(query, page, Project::stored);
  }

  /** The projects that can take a new study, newest first. */
  public List<ProjectChoice> active() {
    return Panache.getEntityManager()
        .createQuery(
            "select p.id, c.name || ': ' || p.number || ' ' || p.name"
                + WITH_CUSTOMER
                + "where c.archived = false order by p.id desc",
            ProjectChoice.class)
        .getResultList();
  }

  public void requireActive(long id) {
    if (Project.count(WITH_CUSTOMER.strip() + " where p.id = ?1 and c.archived = false", id) == 0) {
      throw new InvalidInputException(
          "projectId", "Project " + id + " does not exist, or its customer is archived.");
    }
  }

  private static void requireFreeNumber(ProjectDetails details, long ownId) {
    if (Project.count(
            "customerId = ?1 and lower(number) = lower(?2) and id <> ?3",
            details.customerId(),
            details.number(),
            ownId)
        > 0) {
      throw new InvalidInputException(
          ProjectDetails.NUMBER.name(),
          "This customer already has a project " + details.number() + ".");
    }
  }

  private static Project find(long id, LockModeType lock) {
    return Project.<Project>findByIdOptional(id, lock)
        .orElseThrow(() -> RefusedException.notFound("project " + id));
  }
}
