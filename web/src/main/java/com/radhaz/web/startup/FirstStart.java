package com.radhaz.web.startup;

import com.radhaz.persistence.firm.FirmSettings;
import com.radhaz.persistence.staff.Passwords;
import com.radhaz.persistence.staff.Role;
import com.radhaz.persistence.staff.Secrets;
import com.radhaz.persistence.staff.StaffDetails;
import com.radhaz.persistence.staff.StaffRoster;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Set;

/** Gives an empty database a way in. There is no default password. */
@ApplicationScoped
class FirstStart {
  @Inject StaffRoster roster;
  @Inject FirmSettings firm;
  @Inject DemoData demo;

  void onStart(@Observes StartupEvent event) {
    if (System.getProperty(Main.URL) == null || !roster.isEmpty()) {
      return;
    }
    Optional<String> adminPassword = Variables.get("ADMIN_PASSWORD");
    if (Boolean.getBoolean(Main.DEMO)) {
      String password = Secrets.next().substring(0, Passwords.SHORTEST);
      demo.load(password);
      System.out.println(
          "Sign in as engineer, colleague, manager, auditor or admin. Password: " + password);
    } else if (adminPassword.isPresent()) {
      roster.createFirstAdmin(
          new StaffDetails("admin", "Admin", "", "", Set.of(Role.ADMIN), false),
          adminPassword.get());
    } else {
      System.out.println(
          "Set up your firm with this one-time link: "
              + System.getProperty(Main.URL)
              + "/setup?token="
              + firm.offerSetup());
    }
  }
}
