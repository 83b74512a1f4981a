package com.radhaz.persistence.customer;

import com.radhaz.persistence.register.Described;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.store.Versioned;
import jakarta.persistence.Entity;

@Entity
class Project extends Versioned implements Described<ProjectDetails> {
  private long customerId;
  private String number;
  private String name;

  Project() {}

  @Override
  public void describe(ProjectDetails details) {
    customerId = details.customerId();
    number = details.number();
    name = details.name();
  }

  @Override
  public Stored<ProjectDetails> stored() {
    return with(new ProjectDetails(customerId, number, name));
  }
}
