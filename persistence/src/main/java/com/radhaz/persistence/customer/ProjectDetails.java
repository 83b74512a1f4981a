package com.radhaz.persistence.customer;

import com.radhaz.core.input.Checks;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.TextField;

/** A job for a customer. Its number is unique for that customer. */
public record ProjectDetails(long customerId, String number, String name) {
  public static final TextField NUMBER = TextField.line("number", "Project number", 60);
  public static final TextField NAME = TextField.line("name", "Project name", 300);

  public ProjectDetails {
    new Checks().required(NUMBER, number).required(NAME, name).done();
  }

  public static ProjectDetails read(FieldReader in) {
    return new ProjectDetails(in.id("customerId", "Customer"), in.text(NUMBER), in.text(NAME));
  }
}
