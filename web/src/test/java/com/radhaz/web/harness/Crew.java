package com.radhaz.web.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.List;

/** An engineer and a manager who take studies from draft to issue, and a project to do it in. */
public record Crew(Client engineer, Client manager, long project) {
  private static final String HALF_DONE =
      """
      select coalesce(string_agg(fault, '; '), '') from (
        select 'study ' || id || ' has no revision' from study s
        where not exists (select 1 from revision where study_id = s.id)
        union all
        select 'submission ' || id || ' is loose' from submission s
        where not exists (select 1 from revision where submission_id = s.id)
        union all
        select 'revision ' || id || ' is ' || state || ', unlike its exhibit, signatures or trail'
        from revision r, lateral (
          select action, after_value from audit_event
          where study_id = r.study_id and revision_number = r.number order by id desc limit 1) last
        where (state = 'ISSUED') <> exists (select 1 from exhibit where revision_id = r.id)
          or (select count(*) from signature where submission_id = r.submission_id)
            <> case state when 'DRAFT' then 0 when 'IN_REVIEW' then 1 else 3 end
          or not case state
            when 'DRAFT' then strpos(last.after_value, '"' || title || '"') > 0
            when 'IN_REVIEW' then last.action = 'SUBMITTED'
            else last.action = state end
        union all
        select 'revision ' || id || ' has no trail' from revision r
        where not exists (select 1 from audit_event where study_id = r.study_id)
      ) faults (fault)
      """;

  /** The steps in order. Each but the first raises the revision's version by one. */
  public enum Step {
    CREATE("draft"),
    SAVE("draft"),
    SUBMIT("in-review"),
    APPROVE("approved"),
    ISSUE("issued");

    private final String state;

    Step(String state) {
      this.state = state;
    }

    /** The state that it leaves. */
    public String state() {
      return state;
    }
  }

  public static Crew hire(Server server) throws Exception {
    Client admin = Client.signIn(server, "admin");
    for (String role : List.of("engineer", "manager")) {
      admin
          .post(
              "/users",
              "{'username':'%s','displayName':'Test %s','password':'%s','roles':['%s']}"
                  .formatted(role, role, Server.PASSWORD, role))
          .json(201);
    }
    Client engineer = Client.signIn(server, "engineer");
    // Tabs, line ends and backslashes are what a bulk copy has to escape.
    JsonNode customer =
        engineer
            .post("/customers", "{'name':'Ελλάς \\\\N Example','address':'One\\n\\\\.\\n\\tTwo'}")
            .json(201)
            .get("id");
    long project =
        engineer
            .post(
                "/projects", "{'customerId':%s,'number':'P-1','name':'Uplink'}".formatted(customer))
            .json(201)
            .get("id")
            .asLong();
    return new Crew(engineer, Client.signIn(server, "manager"), project);
  }

  /** The same people and tokens, at another server on the same records. */
  public Crew at(Server server) {
    return new Crew(
        new Client(server, engineer.authorization()),
        new Client(server, manager.authorization()),
        project);
  }

  public Client.Reply take(Step step, long study) throws Exception {
    String draft = "'station':" + Client.STATION + ",'mitigations':" + Client.MEASURES + "}";
    return switch (step) {
      case CREATE ->
          engineer.post("/studies", "{'projectId':" + project + ",'title':'New'," + draft);
      case SAVE -> engineer.put(path(study), "{'version':1,'title':'Saved'," + draft);
      case SUBMIT -> engineer.post(path(study) + "/submit", "");
      case APPROVE -> manager.post(path(study) + "/approve", Client.SIGNED);
      case ISSUE -> engineer.post(path(study) + "/issue", "");
    };
  }

  /** Takes a new study as far as a step, and gives its id. */
  public long studyUpTo(Step last) throws Exception {
    long study = take(Step.CREATE, 0).json(201).get("studyId").asLong();
    for (Step step : EnumSet.range(Step.CREATE, last)) {
      if (step != Step.CREATE) {
        take(step, study).json(200);
      }
    }
    return study;
  }

  public static String path(long study) {
    return "/studies/" + study + "/revisions/1";
  }

  /** Every step that a crew began is stored whole or not at all, and the chain verifies. */
  public void requireNothingHalfDone() throws Exception {
    assertThat(engineer.server().sql(HALF_DONE)).isEmpty();
    JsonNode verification = engineer.get("/audit/verify").json(200);
    assertThat(verification.get("intact").asBoolean()).as(verification.toString()).isTrue();
  }
}
