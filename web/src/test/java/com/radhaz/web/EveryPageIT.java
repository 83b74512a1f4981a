package com.radhaz.web;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.radhaz.web.harness.Browser;
import com.radhaz.web.harness.Server;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Follows every link of the demo in Chromium. One page of each kind must pass axe-core, fit a phone
 * and log no error. Screenshots go to target/screenshots/pages.
 */
class EveryPageIT {
  private final SoftAssertions softly = new SoftAssertions();
  private final Set<String> kindsSeen = new HashSet<>();
  private Browser browser;
  private Page page;

  @Test
  void everyPageIsAccessibleAndNoLinkIsDead() throws Exception {
    try (Server demo = new Server(Map.of(), "demo").ready();
        Browser opened = new Browser(demo)) {
      browser = opened;
      page = browser.page();
      String password = demo.output().replaceAll("(?s).*Password: (\\S+).*", "$1");
      for (String user : List.of("manager", "admin")) {
        page.context().clearCookies();
        page.navigate("/login");
        inspect("/login");
        browser.fill("Username", user, "Password", password);
        browser.press("Sign in");
        crawl();
      }
      page.navigate("/studies/999999");
      inspect("/not-found");
    }
    softly
        .assertThat(kindsSeen)
        .contains("/studies/N/revisions/N/edit", "/archive/N", "/backups", "/api-docs");
    softly.assertAll();
  }

  private void crawl() {
    Deque<String> waiting = new ArrayDeque<>(List.of("/"));
    Set<String> known = new HashSet<>(waiting);
    while (!waiting.isEmpty()) {
      String address = waiting.remove();
      // Each revision is opened, since its state decides what its page has.
      String kind = address.matches("/studies/\\d+/revisions/\\d+") ? address : kindOf(address);
      if (kindsSeen.contains(kind) && !address.equals("/")) {
        continue;
      }
      APIResponse answer = page.request().get(address);
      softly.assertThat(answer.status()).as(address).isEqualTo(200);
      if (!answer.headers().getOrDefault("content-type", "").startsWith("text/html")) {
        kindsSeen.add(kind);
        continue;
      }
      page.navigate(address);
      inspect(kind);
      for (Object link :
          (List<?>)
              page.evaluate(
                  "[...document.links].filter(a => a.origin === location.origin).map(a =>"
                      + " a.pathname + a.search)")) {
        if (known.add((String) link)) {
          waiting.add((String) link);
        }
      }
    }
  }

  private void inspect(String kind) {
    if (!kindsSeen.add(kind)) {
      return;
    }
    String name = "pages/" + kind.replaceAll("\\W+", "-").substring(1) + "_";
    browser.shot(name + "desk");
    page.setViewportSize(390, 844);
    browser.shot(name + "phone");
    page.evaluate("document.querySelectorAll('main details').forEach(each => each.open = true)");
    softly
        .assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
        .as("width of " + kind)
        .isLessThanOrEqualTo(390);
    softly
        .assertThat(
            (List<?>)
                page.evaluate(
                    "[...document.querySelectorAll('a[href^=\"#\"]')].map(a => a.hash).filter(hash"
                        + " => !document.getElementById(hash.slice(1)))"))
        .as("anchors of " + kind)
        .isEmpty();
    softly
        .assertThat(
            new AxeBuilder(page)
                .setLegacyMode(true).analyze().getViolations().stream()
                    .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                    .map(EveryPageIT::describe))
        .as("axe-core on " + kind)
        .isEmpty();
    page.setViewportSize(1440, 1000);
  }

  private static String kindOf(String address) {
    return address.replaceAll("[0-9a-f]{64}|\\d+", "N").replaceAll("=[^&]*|\\?$", "");
  }

  private static String describe(Rule rule) {
    return rule.getId() + " at " + rule.getNodes().get(0).getHtml();
  }
}
