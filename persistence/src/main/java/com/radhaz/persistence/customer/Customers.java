package com.radhaz.persistence.customer;

import com.radhaz.persistence.audit.Action;
import com.radhaz.persistence.audit.AuditTrail;
import com.radhaz.persistence.audit.Change;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Register;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Stored;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;

/** The firm's customers. */
@ApplicationScoped
@Transactional
public class Customers implements Register<CustomerDetails> {
  @Inject AuditTrail trail;

  @Override
  public Stored<CustomerDetails> create(Actor actor, CustomerDetails details) {
    actor.require(Permission.WRITE);
    Customer customer = new Customer();
    customer.describe(details);
    customer.persist();
    trail.append(
        actor.username(),
        Change.of(Action.CUSTOMER_CREATED, details.name(), null, customer.stored()));
    return customer.stored();
  }

  @Override
  public Stored<CustomerDetails> update(
      Actor actor, long id, long version, CustomerDetails details) {
    actor.require(Permission.WRITE);
    Customer customer = find(id, LockModeType.PESSIMISTIC_WRITE);
    Stored<CustomerDetails> before = customer.stored();
    customer.advance(version);
    customer.describe(details);
    trail.append(
        actor.username(),
        Change.of(Action.CUSTOMER_UPDATED, details.name(), before, customer.stored()));
    return customer.stored();
  }

  @Override
  public Stored<CustomerDetails> get(long id) {
    return find(id, LockModeType.NONE).stored();
  }

  @Override
  public Slice<Stored<CustomerDetails>> list(String text, int page) {
    PanacheQuery<Customer> query =
        Customer.find(
            "locate(lower(?1), lower(name)) > 0 order by archived, lower(name), id", text);
    return Slice.of(query, page, Customer::stored);
  }

  /** The customers that can take a new project. */
  public List<Stored<CustomerDetails>> active() {
    return Customer.<Customer>list("archived = false order by lower(name), id").stream()
        .map(Customer::stored)
        .toList();
  }

  private static Customer find(long id, LockModeType lock) {
    return Customer.<Customer>findByIdOptional(id, lock)
        .orElseThrow(() -> RefusedException.notFound("customer " + id));
  }
}
