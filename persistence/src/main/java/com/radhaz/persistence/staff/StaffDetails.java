package com.radhaz.persistence.staff;

import com.radhaz.core.input.Checks;
import com.radhaz.core.input.FieldReader;
import com.radhaz.core.input.TextField;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A member of staff. An archived one cannot sign in, and keeps their place in history. */
public record StaffDetails(
    String username,
    String displayName,
    String title,
    String license,
    Set<Role> roles,
    boolean archived,
    String email) {
  public static final TextField USERNAME = TextField.line("username", "Username", 100);
  public static final TextField DISPLAY_NAME = TextField.line("displayName", "Full name", 200);
  public static final TextField TITLE = TextField.line("title", "Job title", 200);

  public static final TextField LICENSE = TextField.line("license", "License number", 100);

  public static final TextField EMAIL = TextField.line("email", "Email", 200);
  private static final Pattern USERNAME_FORM = Pattern.compile("[\\p{L}\\p{N}._@+-]*");

  public StaffDetails {
    username = username.toLowerCase(Locale.ROOT);
    roles = Collections.unmodifiableSet(new TreeSet<>(roles));
    new Checks()
        .required(USERNAME, username)
        .refuseIf(
            !USERNAME_FORM.matcher(username).matches(),
            USERNAME.name(),
            "Username may have only letters, digits and . _ @ + -")
        .required(DISPLAY_NAME, displayName)
        .text(TITLE, title)
        .text(LICENSE, license)
        .text(EMAIL, email)
        .refuseIf(
            !email.matches("([^@\\s<>,;]+@[^@\\s<>,;]+)?"),
            EMAIL.name(),
            "Email must look like name@example.com.")
        .refuseIf(roles.isEmpty(), "roles", "Choose at least one role.")
        .done();
  }

  public StaffDetails(
      String username,
      String displayName,
      String title,
      String license,
      Set<Role> roles,
      boolean archived) {
    this(username, displayName, title, license, roles, archived, "");
  }

  public static StaffDetails read(FieldReader in) {
    return new StaffDetails(
        in.text(USERNAME),
        in.text(DISPLAY_NAME),
        in.text(TITLE),
        in.text(LICENSE),
        in.choices("roles", Role.class),
        in.flag("archived"),
        in.text(EMAIL));
  }
}
