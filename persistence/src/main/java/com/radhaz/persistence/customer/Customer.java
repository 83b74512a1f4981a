package com.radhaz.persistence.customer;

import com.radhaz.persistence.register.Described;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.Stored;
import com.radhaz.persistence.store.Versioned;
import jakarta.persistence.Entity;
import java.util.List;
import org.hibernate.annotations.ColumnTransformer;

@Entity
class Customer extends Versioned implements Described<CustomerDetails> {
  private String name;
  private String address;

  @ColumnTransformer(write = "?::jsonb")
  private String contacts;

  private boolean archived;

  Customer() {}

  @Override
  public void describe(CustomerDetails details) {
    name = details.name();
    address = details.address();
    contacts = Json.write(details.contacts());
    archived = details.archived();
  }

  @Override
  public Stored<CustomerDetails> stored() {
    return with(
        new CustomerDetails(
            name, address, List.of(Json.read(contacts, Contact[].class)), archived));
  }
}
