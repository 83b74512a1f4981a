package com.radhaz.web.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.web.harness.Client;
import com.radhaz.web.importing.Uploads;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A catalog entry's gains and datasheet, and where a correction to it leads. */
class CatalogIT {
  private static final String ENTRY =
      "{'version':%d,'manufacturer':'Generic','model':'%s','diameterM':%s,'gains':[{'frequencyGHz':14,'gainDbi':%s},{'frequencyGHz':%s,'gainDbi':46.3}]}";

  private final String model = Uploads.unique();
  private Client engineer;
  private String id;

  @BeforeEach
  void addAnEntry() throws Exception {
    engineer = Client.as("engineer");
    id =
        engineer
            .post("/antennas", ENTRY.formatted(1, model, 2.4, 46, 14.5))
            .json(201)
            .get("id")
            .asText();
  }

  @Test
  void interpolatesInsideABandAndAsksOutside() throws Exception {
    JsonNode gain = engineer.get("/antennas/" + id + "/gain?frequencyGHz=14.25").json(200);
    assertThat(gain.get("gainDbi").asDouble()).isEqualTo(46.15);
    assertThat(gain.get("interpolated").asBoolean()).isTrue();
    assertThat(engineer.get("/antennas/" + id + "/gain?frequencyGHz=13.8").json(422).toString())
        .contains("Enter the gain");
    assertThat(
            engineer
                .put("/antennas/" + id, ENTRY.formatted(1, model, 2.4, 52, 14.5))
                .json(422)
                .toString())
        .contains("cannot exceed 50.93");
  }

  @Test
  void eachVersionKeepsItsDatasheet() throws Exception {
    String sheet = "/antennas/" + id + "/datasheet";
    Uploads.send(
            engineer,
            "PUT",
            sheet + "?fileName=a.pdf",
            "application/pdf",
            "first".getBytes(StandardCharsets.UTF_8))
        .json(200);
    engineer.put("/antennas/" + id, engineer.get("/antennas/" + id).text()).json(200);
    Uploads.post(
            engineer,
            "/antennas/import",
            "Make,Model,Diameter,Frequency,Gain\nGeneric," + model + ",2.4,14,45")
        .json(200);
    assertThat(engineer.get(sheet).text()).isEqualTo("first");
    assertThat(
            Uploads.send(engineer, "PUT", sheet, "application/pdf", new byte[0])
                .json(200)
                .get("version")
                .asInt())
        .isEqualTo(5);
    engineer.get(sheet).json(404);
    assertThat(engineer.get(sheet + "?version=2").text()).isEqualTo("first");
    assertThat(engineer.get("/audit/verify").json(200).get("intact").asBoolean()).isTrue();
  }

  @Test
  void aCorrectionIsListedAndOfferedButChangesNothing() throws Exception {
    String issued = study(2.4, 40, 14, 46);
    engineer.post(issued + "/submit", "{}").json(200);
    Client.as("manager").post(issued + "/approve", Client.SIGNED).json(200);
    JsonNode filed = engineer.post(issued + "/issue", "{}").json(200);
    study(2.5, 40, 14, 45.5);
    String draft = study(2.4, 1, 14.25, 46.15);
    assertThat(affected()).isEmpty();

    engineer.put("/antennas/" + id, ENTRY.formatted(1, model, 1.8, 46.1, 14.5)).json(200);
    // At 40 W, 4P/A goes from 3.5 to 6.3 mW/cm². The study with figures of its own is not listed.
    JsonNode items = affected();
    assertThat(items.findValuesAsText("state")).containsExactly("issued", "draft");
    assertThat(items.findValuesAsText("verdictsChange")).containsExactly("true", "false");
    assertThat(items.get(0).toString())
        .contains("Reflector surface, occupational: complies → exceeds");
    assertThat(engineer.get(issued).json(200).get("station")).isEqualTo(filed.get("station"));
    assertThat(engineer.get(draft).json(200).at("/station/antenna/diameterM").asDouble())
        .isEqualTo(2.4);

    engineer
        .post(
            issued + "/catalog",
            "{'version':%s,'antennaVersion':2}".formatted(filed.get("version")))
        .json(409);
    engineer.post(draft + "/catalog", "{'version':2,'antennaVersion':1}").json(409);
    engineer.post(draft + "/catalog", "{'version':2,'antennaVersion':2}").json(200);
    JsonNode station = engineer.get(draft).json(200).get("station");
    assertThat(station.at("/antenna/diameterM").asDouble()).isEqualTo(1.8);
    assertThat(station.at("/frequencies/0/gainDbi").asDouble()).isEqualTo(46.2);
    assertThat(affected()).hasSize(1);

    engineer.put("/antennas/" + id, ENTRY.formatted(2, model, 1.8, 46.1, 14.2)).json(200);
    assertThat(affected().get(1).get("questions").toString()).contains("no gain at 14.25 GHz");
  }

  private String study(double diameter, double watts, double ghz, double dbi) throws Exception {
    String path = engineer.draft(Client.STATION, Client.MEASURES);
    engineer
        .put(
            path,
            "{'version':1,'title':'Uplink','catalogAntennaId':%s,'mitigations':%s,'station':{'antenna':{'diameterM':%s},'transmitter':{'powerW':%s},'frequencies':[{'frequencyGHz':%s,'gainDbi':%s}]}}"
                .formatted(id, Client.MEASURES, diameter, watts, ghz, dbi))
        .json(200);
    return path;
  }

  private JsonNode affected() throws Exception {
    return engineer.get("/antennas/corrections?antennaId=" + id).json(200).get("items");
  }
}
