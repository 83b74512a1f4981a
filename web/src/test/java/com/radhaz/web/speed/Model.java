package com.radhaz.web.speed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.radhaz.core.finding.FindingCode;
import com.radhaz.persistence.store.Json;
import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Crew;
import com.radhaz.web.harness.Server;
import java.util.List;
import java.util.Map;

/**
 * A study that Radhaz itself has analyzed and frozen, to be copied many times.
 *
 * @param index its row in the search index, as JSON
 */
record Model(String kind, ObjectNode content, JsonNode index) {
  private static final String SITE =
      """
      'emission':{'bandwidthMHz':9},'faa':{'addsToAntennaStructure':false},'environment':{'floodplain':false},
      'site':{'name':'Main site','mount':'roof','antennaTopM':12,'latitudeDeg':40,'longitudeDeg':-95,'satelliteLongitudesDeg':[-101]}
      """;
  static final String KU = station(2.4, 60, 14.25, 49.2);

  static List<Model> submitBy(Crew crew) throws Exception {
    return List.of(
        submit(crew, "2.4 m Ku-band", KU),
        submit(crew, "4.5 m C-band", station(4.5, 400, 6.175, 47.1)),
        submit(crew, "1.2 m Ka-band", station(1.2, 4, 29.75, 49.4)));
  }

  private static Model submit(Crew crew, String kind, String station) throws Exception {
    String draft =
        "{'projectId':%d,'title':'%s','station':%s,'mitigations':%s}"
            .formatted(crew.project(), kind, station, Client.MEASURES);
    long study = crew.engineer().post("/studies", draft).json(201).get("studyId").asLong();
    String all = Json.write(Map.of("acknowledged", FindingCode.values()));
    crew.engineer().post(Crew.path(study) + "/submit", all).json(200);
    Server server = crew.engineer().server();
    return new Model(
        kind,
        Json.read(
            server.sql("select content from submission order by id desc limit 1"),
            ObjectNode.class),
        Json.read(
            server.sql("select to_json(i) from revision_index i where study_id = " + study),
            JsonNode.class));
  }

  private static String station(
      double diameterM, double powerW, double frequencyGHz, double gainDbi) {
    return "{'antenna':{'diameterM':%s,'feedDiameterCm':13},'transmitter':{'powerW':%s},'frequencies':[{'frequencyGHz':%s,'gainDbi':%s}],%s}"
        .formatted(diameterM, powerW, frequencyGHz, gainDbi, SITE);
  }

  String indexed(String column) {
    return index.get(column).toString().replace('[', '{').replace(']', '}').replace("\"", "");
  }
}
