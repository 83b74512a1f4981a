package com.radhaz.web.lookup;

import static com.radhaz.web.harness.Client.STATION;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.persistence.store.Sha256;
import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Studies;
import com.radhaz.web.harness.Visitor;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LookupIT {
  static Studies studies;
  static Client auditor;
  static String first;
  static String id;

  @BeforeAll
  static void issueAndFile() throws Exception {
    studies = Studies.ofNewStaff();
    auditor = Client.as("auditor");
    first =
        studies.edit(
            studies.draft(),
            "Tromsø Straße 2.4 m Zürich",
            STATION.replace("{'antenna'", "{'site':{'name':'São João roof'},'antenna'"));
    id = Studies.idOf(first);
    String filing =
        "{'callSign':'E123987','fileNumber':'SES-LIC-20260105-00042','filedOn':'2026-01-05'}";
    studies.engineer().put(first + "/filing", filing).json(409);
    studies.engineer().put(studies.issue(first) + "/filing", filing).json(200);
    studies.edit(studies.reissue(first), "Renamed", STATION.replace("40", "100"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TROMSO",
        "zur",
        "Zu\u0308rich",
        "strasse 2.4",
        "sao joao",
        "e1239",
        "ses-lic-20260105",
        "SESLIC2026010500042",
        "ελλας tromsø",
        "ΕΛΛΆΣ p-1 zürich",
        "renamed (zurich):* & '"
      })
  void findsTheLatestRevisionByAnyPrefix(String text) throws Exception {
    assertThat(found("q=" + URLEncoder.encode(text, StandardCharsets.UTF_8)))
        .containsExactly(id + "/2");
  }

  @ParameterizedTest
  @CsvSource({
    "state=issued, 1",
    "state=draft&band=ku, 2",
    "band=c, ''",
    "exceeds=occupational, 2",
    "exceeds=public, 2 1",
    "from=2020-01-01&to=2099-01-01, 2 1",
    "to=2020-01-01, ''",
    "drifted=true, ''",
    "utm_source=mail, 2"
  })
  void filtersNarrowToRevisions(String filter, String revisions) throws Exception {
    assertThat(String.join(" ", found("q=tromso&" + filter)).replace(id + "/", ""))
        .isEqualTo(revisions);
  }

  @Test
  void aCallSignAndThePrintedHashLeadToTheRevisionThatWasFiled() throws Exception {
    assertThat(auditor.get("/studies?q=E123987").json(200).at("/items/0/callSign").asText())
        .isEqualTo("E123987 (rev. 1)");
    Visitor pages = Visitor.signedIn(Server.shared(), "admin");
    assertThat(pages.get("/studies/" + id + "/revisions/2").body())
        .contains("Revision 1 is the one filed as E123987");
    assertThat(
            pages
                .get(
                    "/lookup?sha256="
                        + auditor.get(first).json(200).at("/record/contentHash").asText())
                .body())
        .contains("signed content of", first);
  }

  @Test
  void findsByPeopleAndByANewCustomerName() throws Exception {
    assertThat(
            found("q=tromso&approverId=" + studies.manager().get("/account").json(200).get("id")))
        .containsExactly(id + "/1");
    assertThat(
            found("q=tromso&engineerId=" + studies.manager().get("/account").json(200).get("id")))
        .isEmpty();
    String other = Studies.idOf(studies.draft());
    String customer =
        Server.shared()
            .sql(
                "select customer_id from project p join study s on s.project_id = p.id where s.id ="
                    + " "
                    + other);
    studies
        .engineer()
        .put("/customers/" + customer, "{'version':1,'name':'Quillfeather Example'}")
        .json(200);
    assertThat(found("q=quillf")).containsExactly(other + "/1");
    assertThat(auditor.get("/studies?from=yesterday").json(422).toString())
        .contains("From must be a date");
  }

  @Test
  void findsTheStudiesThatUsedAnAntenna() throws Exception {
    Client engineer = studies.engineer();
    JsonNode antenna =
        engineer
            .post(
                "/antennas",
                "{'manufacturer':'Generic','model':'Looked"
                    + " up','diameterM':2.4,'gains':[{'frequencyGHz':14.25,'gainDbi':49.2}]}")
            .json(201)
            .get("id");
    String revision = studies.draft();
    engineer
        .put(
            revision,
            "{'version':1,'title':'T','catalogAntennaId':%s,'station':%s}"
                .formatted(antenna, STATION))
        .json(200);
    assertThat(found("antennaId=" + antenna)).containsExactly(Studies.idOf(revision) + "/1");
  }

  @Test
  void saysWhetherAPdfIsOursAndWhenItWasCurrent() throws Exception {
    String old = studies.issue(studies.draft());
    String current = "/studies/" + Studies.idOf(old) + "/current?on=";
    String match = "/exhibits/" + Sha256.of(auditor.get(old + "/exhibit.pdf").response().body());
    assertThat(auditor.get(match).text()).contains("\"ours\":true,\"current\":true");
    auditor.get(current + "2020-01-01").json(404);
    assertThat(auditor.get(current + "2099-01-01").json(200).get("revision").asInt()).isEqualTo(1);
    String next = studies.issue(studies.reissue(old));
    assertThat(auditor.get(match).text()).contains("\"ours\":true,\"current\":false", "superseded");
    assertThat(auditor.get(current + "2099-01-01").json(200).get("revision").asInt()).isEqualTo(2);
    studies.manager().post(next + "/void", "{'reason':'Withdrawn'}").json(200);
    auditor.get(current + "2099-01-01").json(404);
    assertThat(auditor.get("/exhibits/" + "0".repeat(64)).text()).contains("\"ours\":false");
  }

  @Test
  void anUpgradeFindsWhatTodaysMethodWouldChange() throws Exception {
    String study = Studies.idOf(studies.issue(studies.draft()));
    String rewrite =
        "set session_replication_role = replica; update submission set content = replace(content,"
            + " '\"feedPowerW\":%s', '\"feedPowerW\":%s') where revision_id in (select id from"
            + " revision where study_id = "
            + study
            + ")";
    Server.shared().sql(rewrite.formatted("40.0", "41.0"));
    Server.shared()
        .sql("update revision_index set method_version = 'older' where study_id = " + study);
    Server.shared().sql("delete from revision_index where study_id = " + id);
    try (Server upgraded = new Server(Server.shared().databaseLogin())) {
      upgraded.ready();
      assertThat(found("state=issued&drifted=true")).containsExactly(study + "/1");
      assertThat(auditor.get("/comparison?from=%1$s-1&to=%1$s-1-today".formatted(study)).text())
          .contains("41.00 W", "40.00 W");
      assertThat(found("q=E123987")).containsExactly(id + "/2");
    } finally {
      Server.shared().sql(rewrite.formatted("41.0", "40.0"));
    }
  }

  private static List<String> found(String query) throws Exception {
    return auditor
        .get("/studies?" + query)
        .json(200)
        .get("items")
        .valueStream()
        .map(row -> row.get("id") + "/" + row.get("revision"))
        .toList();
  }
}
