package com.radhaz.web.importing;

import com.radhaz.core.input.FieldReader;
import com.radhaz.persistence.customer.Contact;
import com.radhaz.persistence.customer.CustomerDetails;
import com.radhaz.persistence.customer.Customers;
import com.radhaz.persistence.store.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The customers, with a row for each contact. */
final class CustomerSheet extends RegisterSheet<CustomerDetails> {
  static final Column ARCHIVED = Column.of("archived", "Archived", Column.Type.ANSWER);

  private static final List<Column> COLUMNS =
      List.of(
          Column.text(CustomerDetails.NAME)
              .or("Name", "Customer", "Company", "Company name", "Client", "Licensee")
              .as(Column.Need.KEY),
          Column.text(CustomerDetails.ADDRESS).or("Customer address", "Postal address"),
          Column.text(Contact.NAME).or("Contact", "Contact person").in("contacts[]"),
          Column.text(Contact.EMAIL).or("Contact email", "Email address").in("contacts[]"),
          Column.text(Contact.PHONE)
              .or("Contact phone", "Telephone", "Tel", "Phone number")
              .in("contacts[]"),
          ARCHIVED,
          Column.ID);

  CustomerSheet(Customers customers) {
    super(customers);
  }

  @Override
  public String name() {
    return "customers";
  }

  @Override
  public List<Column> columns() {
    return COLUMNS;
  }

  @Override
  public List<Map<String, Object>> examples() {
    return List.of(
        Map.of(
            "Customer name",
            "Example Broadcasting",
            "Address",
            "1 Sample Street, Exampleton",
            "Contact name",
            "Operations desk",
            "Email",
            "operations@example.com",
            "Phone",
            "+1 555 0100"));
  }

  @Override
  public List<String> summary(CustomerDetails customer) {
    return Stream.concat(
            customer.address().lines(), customer.contacts().stream().map(Contact::name))
        .toList();
  }

  @Override
  public Map<String, String> fields(CustomerDetails customer) {
    return Json.fields(Json.tree(customer));
  }

  @Override
  public CustomerDetails read(Map<String, String> fields, @Nullable CustomerDetails before) {
    return FieldReader.read(fields, CustomerDetails::read);
  }
}
