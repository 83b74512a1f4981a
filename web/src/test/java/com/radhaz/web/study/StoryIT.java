package com.radhaz.web.study;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.assertions.PlaywrightAssertions.setDefaultAssertionTimeout;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import com.radhaz.persistence.store.Sha256;
import com.radhaz.web.harness.Server;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The main job in Chromium, from an empty database to an audited re-issue. Screenshots go to
 * target.
 */
class StoryIT {
  private final List<String> errors = new ArrayList<>();
  private Page page;

  @Test
  void aFirmIssuesAndReissuesAStudy() throws Exception {
    Path chromium = chromium();
    try (Server server = new Server(Map.of()).ready();
        Playwright playwright =
            Playwright.create(
                new Playwright.CreateOptions()
                    .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))) {
      List<String> quiet =
          List.of(
              "--disable-gpu",
              "--disable-quic",
              "--no-first-run",
              "--disable-background-networking",
              "--disable-component-update",
              "--disable-sync");
      Browser browser =
          playwright
              .chromium()
              .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium).setArgs(quiet));
      page =
          browser.newPage(
              new Browser.NewPageOptions().setViewportSize(1440, 1000).setBaseURL(server.url("")));
      page.setDefaultTimeout(15_000);
      setDefaultAssertionTimeout(15_000);
      page.onPageError(errors::add);
      setUpTheFirm(server.output().replaceAll("(?s).*one-time link: (\\S+).*", "$1"));
      addRecords();
      draftAndSubmit();
      returnAndCorrect();
      byte[] first = approveAndIssue();
      reissue();
      approveAndIssue();
      audit(first);
      assertEquals(List.of(), errors);
    }
  }

  private void setUpTheFirm(String link) throws IOException {
    page.navigate(link);
    fill(
        "Firm name",
        "Example RF Consulting",
        "Username",
        "boss",
        "Full name",
        "Test admin",
        "Password",
        Server.PASSWORD);
    shoot("setup");
    press("Set up");
    for (String role : List.of("Engineer", "Manager", "Auditor")) {
      press("Add staff member");
      fill("Username", role, "Full name", "Test " + role, "Password", Server.PASSWORD);
      field(role).check();
      press("Save");
    }
    shoot("staff");
    page.navigate("/settings");
    fill("Time zone", "America/Chicago");
    press("Save");
    assertThat(page.getByText("Saved.")).isVisible();
    uploadLogos();
    assertEquals(403, page.navigate(link).status());
    page.navigate("/");
  }

  private void uploadLogos() throws IOException {
    page.getByText("Change the logo").click();
    upload("not a picture".getBytes(StandardCharsets.UTF_8), "is not an image");
    upload(new byte[3_000_000], "limit of 2 MB");
    upload(page.locator(".brand img").screenshot(), "Saved.");
    assertThat(page.getByAltText("The current logo")).isVisible();
    shoot("logo");
    page.navigate("/wording/2");
    shoot("wording");
  }

  private void upload(byte[] file, String answer) throws IOException {
    page.locator("[type=file]").setInputFiles(Files.write(Path.of("target/logo.png"), file));
    press("Upload");
    assertThat(page.locator(".notice")).containsText(answer);
  }

  private void addRecords() {
    become("engineer");
    page.navigate("/customers/new");
    fill("Customer name", "Example State University", "Contact name", "Facilities desk");
    press("Save");
    page.navigate("/projects/new");
    field("Customer").selectOption(new SelectOption().setIndex(1));
    fill("Project number", "P-101", "Project name", "Campus uplink");
    press("Save");
    page.navigate("/antennas/new");
    fill(
        "Manufacturer",
        "Generic",
        "Model",
        "2.4 m Ku",
        "Diameter (m)",
        "240 cm",
        "Frequency (GHz)",
        "14250",
        "Gain (dBi)",
        "49.2");
    press("Save");
    assertThat(page.locator(".wrong")).containsText("Did you mean 14250 MHz");
    assertThat(field("Diameter (m)")).hasValue("240 cm");
    shoot("antenna");
    fill("Frequency (GHz)", "14250 MHz");
    press("Save");
    page.getByText("Generic 2.4 m Ku").click();
    assertThat(field("Diameter (m)")).hasValue("2.4");
  }

  private void draftAndSubmit() {
    page.navigate("/studies/new");
    field("Project").selectOption(new SelectOption().setIndex(1));
    fill("Title", "2.4 m Ku-band campus uplink");
    field("Catalog antenna").selectOption(new SelectOption().setIndex(1));
    assertThat(field("Gain (dBi)")).hasValue("49.2");
    page.waitForFunction("() => !document.querySelector('.htmx-settling, .htmx-added')");
    fill(
        "Amplifier power (W)",
        "20 dBW",
        "Latitude (°)",
        "35°N",
        "Longitude (°)",
        "97W",
        "Satellite longitudes (°)",
        "101W");
    assertThat(page.getByText("Read as 100 W")).isVisible();
    // 4P/A of 100 W on 4.524 m².
    assertThat(page.locator("#results")).containsText("8.842");
    assertThat(page.locator("#results")).containsText("Mitigation missing");
    press("Hub mount 0.6");
    for (String measure :
        List.of(
            "Warning signs",
            "Restricted access",
            "Beam path kept clear",
            "Trained personnel only",
            "Transmitter off for maintenance")) {
      field(measure).check();
    }
    assertThat(page.locator("#results")).containsText("7.701");
    assertThat(page.locator("#results")).not().containsText("Mitigation missing");
    assertThat(page.getByLabel("Copy 87.10")).hasCount(1);
    shoot("editor");
    page.locator(".drawing").last().scrollIntoViewIfNeeded();
    shoot("figures");
    press("Save draft");
    submit();
  }

  private void returnAndCorrect() {
    become("manager");
    shoot("home");
    openTheStudy();
    explain("Return to author", "The amplifier is 40 W.");
    become("engineer");
    openTheStudy();
    assertThat(page.getByText("Returned by manager: The amplifier is 40 W.")).isVisible();
    press("Edit");
    // Saving behind the page's back makes its version stale.
    page.evaluate(
        "() => fetch(location.href, {method: 'POST', body: new URLSearchParams(new"
            + " FormData(document.getElementById('editor')))}).then(() => true)");
    fill("Amplifier power (W)", "40");
    press("Save draft");
    assertThat(page.getByRole(AriaRole.ALERT)).containsText("Someone changed this");
    assertThat(field("Amplifier power (W)")).hasValue("40");
    press("Save draft");
    submit();
  }

  private byte[] approveAndIssue() throws IOException {
    become("manager");
    openTheStudy();
    page.setViewportSize(390, 900);
    shoot("phone");
    page.setViewportSize(1440, 1000);
    press("Mark as reviewed");
    fill("Your password", Server.PASSWORD);
    shoot("revision");
    press("Approve and sign");
    press("Issue exhibit");
    assertThat(page.locator("#state")).hasText("Issued");
    return download("issued");
  }

  private void reissue() {
    become("engineer");
    page.navigate("/studies");
    openTheStudy();
    explain("Re-issue", "A larger amplifier.");
    fill("Amplifier power (W)", "125");
    page.locator("summary").all().forEach(Locator::click);
    fill(
        "Bandwidth (MHz)",
        "36",
        "Antenna top above ground (m)",
        "15 ft",
        "Engineer’s notes",
        "Per the site survey.");
    field("Does it add height to another antenna structure?").selectOption("false");
    field("Layout").selectOption("short");
    assertThat(page.locator("#results")).containsText("Notice to the FAA is not required");
    assertThat(page.locator("#results")).containsText("36M0G7W");
    page.screenshot(
        new Page.ScreenshotOptions()
            .setFullPage(true)
            .setPath(Path.of("target/screenshots/unfolded.png")));
    press("Save draft");
    submit();
  }

  private void audit(byte[] first) throws IOException {
    become("auditor");
    page.navigate("/studies?q=example");
    openTheStudy();
    assertThat(page.locator("#history")).containsText("A larger amplifier.");
    assertThat(page.locator("main")).containsText("Per the site survey.");
    assertThat(page.locator("main")).containsText("Exhibit D: FAA statement");
    page.locator("aside").getByText("Revision 1").click();
    assertThat(page.locator("#state")).hasText("Superseded");
    assertArrayEquals(first, download("superseded"));
    assertThat(page.locator("#pdf-hash")).hasText(Sha256.of(first));
    page.getByText("submission 1").click();
    assertThat(page.locator("main")).containsText("7.701");
    page.navigate("/audit");
    press("Verify the trail");
    assertThat(page.getByRole(AriaRole.STATUS)).containsText("intact");
    shoot("audit");
  }

  private void submit() {
    press("Submit for review");
    assertThat(page.locator("#state")).hasText("In review");
  }

  private void become(String username) {
    press("Sign out");
    fill("Username", username, "Password", Server.PASSWORD);
    press("Sign in");
  }

  private void openTheStudy() {
    page.getByRole(
            AriaRole.LINK, new Page.GetByRoleOptions().setName("2.4 m Ku-band campus uplink"))
        .click();
    page.waitForLoadState();
  }

  private void explain(String verb, String reason) {
    page.locator("summary", new Page.LocatorOptions().setHasText(verb)).click();
    page.locator("details[open] textarea").fill(reason);
    press(verb);
  }

  private byte[] download(String edition) throws IOException {
    return Files.readAllBytes(
        page.waitForDownload(() -> page.getByText("Download " + edition + " PDF").click()).path());
  }

  private Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)).first();
  }

  private void fill(String... labelsAndValues) {
    for (int i = 0; i < labelsAndValues.length; i += 2) {
      field(labelsAndValues[i]).fill(labelsAndValues[i + 1]);
    }
  }

  private void press(String name) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
        .click();
    page.waitForLoadState();
  }

  private void shoot(String name) {
    page.evaluate("scrollTo(0, 0)");
    page.screenshot(
        new Page.ScreenshotOptions().setPath(Path.of("target/screenshots", name + ".png")));
  }

  private static Path chromium() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(
                directory ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(directory, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      assertTrue(System.getenv("CI") == null, "CI must have Chromium on the PATH.");
      System.err.println("Skipping the browser test: there is no chromium on the PATH.");
    }
    assumeTrue(found.isPresent(), "There is no chromium on the PATH.");
    return found.get();
  }
}
