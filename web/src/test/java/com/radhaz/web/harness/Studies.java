package com.radhaz.web.harness;

import com.fasterxml.jackson.databind.JsonNode;

/** Takes studies through the workflow, for tests that are about something else. */
public record Studies(Client engineer, Client manager) {
  public static Studies ofNewStaff() throws Exception {
    return new Studies(Client.as("engineer"), Client.as("manager"));
  }

  public static String idOf(String revision) {
    return revision.split("/", -1)[2];
  }

  public String draft() throws Exception {
    return engineer.draft(Client.STATION, Client.MEASURES);
  }

  public String submit(String revision) throws Exception {
    engineer.post(revision + "/submit", "{}").json(200);
    return revision;
  }

  public String issue(String revision) throws Exception {
    manager.post(submit(revision) + "/approve", Client.SIGNED).json(200);
    engineer.post(revision + "/issue", "{}").json(200);
    return revision;
  }

  public String reissue(String revision) throws Exception {
    String study = "/studies/" + idOf(revision);
    return study
        + "/revisions/"
        + engineer
            .post(study + "/reissue", "{'reason':'A larger amplifier.'}")
            .json(201)
            .get("number");
  }

  public String edit(String revision, String title, String station) throws Exception {
    JsonNode version = engineer.get(revision).json(200).get("version");
    engineer
        .put(
            revision,
            "{'version':%s,'title':'%s','station':%s,'mitigations':%s}"
                .formatted(version, title, station, Client.MEASURES))
        .json(200);
    return revision;
  }
}
