package com.radhaz.web.editor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.radhaz.web.harness.Browser;
import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Studies;
import com.radhaz.web.importing.Uploads;
import org.junit.jupiter.api.Test;

/** A study goes from a blank form to its issue with JavaScript off. */
class WithoutScriptsIT {
  @Test
  void everyStepIsAPlainForm() throws Exception {
    Studies staff = Studies.ofNewStaff();
    String antenna = Uploads.unique();
    staff
        .engineer()
        .post(
            "/antennas",
            "{'manufacturer':'0 %s','model':'A','diameterM':2.4,'gains':[{'frequencyGHz':14.25,'gainDbi':49.2}]}"
                .formatted(antenna))
        .json(201);
    try (Browser browser = Browser.withoutScripts(Server.shared())) {
      Page page = browser.page();
      browser.signIn(staff.engineer());
      browser.press("New study");
      browser.fill(
          "Customer name",
          antenna,
          "Project number",
          "P-1",
          "Title",
          "Plain forms",
          "Amplifier power (W)",
          "40");
      browser.field("Catalog antenna").selectOption("0 " + antenna + " A");
      browser.press("Fill in its figures");
      browser.unfold("Carriers and duty cycle");
      browser.fill("Duty cycle", "50%");
      browser.press("Recalculate");
      // 4P/A of 20 W on 4.524 m².
      assertThat(page.locator("#results")).containsText("1.768");
      browser.press("Check those that the results need");
      browser.press("Save draft");

      browser.press("Submit for review");
      assertThat(page.getByRole(AriaRole.ALERT))
          .containsText("Acknowledge this warning. Duty cycle assumed: ");
      browser.field("Duty cycle assumed").check();
      browser.press("Submit for review");
      String revision = page.url();

      browser.signIn(staff.manager());
      page.navigate(revision);
      browser.fill("Your password", Server.PASSWORD);
      browser.press("Approve and sign");
      browser.press("Issue exhibit");
      assertThat(page.locator("#state")).hasText("Issued");
    }
  }
}
