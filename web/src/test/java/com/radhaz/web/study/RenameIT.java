package com.radhaz.web.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.ExternalDatabase;
import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Studies;
import com.radhaz.web.importing.Uploads;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** The search index when a customer is renamed while one of its studies moves on. */
class RenameIT {
  @Test
  void aRenameWaitsForTheStepAndIndexesItsResult() throws Exception {
    Studies studies = Studies.ofNewStaff();
    String revision = studies.draft();
    String id = Studies.idOf(revision);
    ExternalDatabase database = Server.shared().database();
    String customer =
        database.sql(
            "select customer_id from project p join study s on s.project_id = p.id where s.id = "
                + id);
    String name = Uploads.unique();
    FutureTask<String> submit = new FutureTask<>(() -> studies.submit(revision));
    FutureTask<Client.Reply> rename =
        new FutureTask<>(
            () ->
                studies
                    .manager()
                    .put("/customers/" + customer, "{'version':1,'name':'" + name + "'}"));

    // The submission has indexed its new state, and waits only for the audit chain.
    database.overlap(submit, rename);
    submit.get();
    rename.get().json(200);

    assertThat(studies.engineer().get("/studies?state=in-review&q=" + name).json(200).get("items"))
        .hasSize(1);
  }
}
