package com.radhaz.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Visitor;
import java.net.http.HttpResponse;
import java.util.UUID;

/** A new member of the shared server's staff, whose email is their username at example.com. */
record Person(long id, String username, String role) {
  private static Client admin;

  static synchronized Client admin() throws Exception {
    if (admin == null) {
      admin = Client.signIn(Server.shared(), "admin");
    }
    return admin;
  }

  static Person hire(String role) throws Exception {
    String name = role + "-" + UUID.randomUUID().toString().substring(0, 8);
    return new Person(
        admin()
            .post("/users", new Person(0, name, role).json("'password':'" + Server.PASSWORD + "'"))
            .json(201)
            .get("id")
            .asLong(),
        name,
        role);
  }

  String email() {
    return username + "@example.com";
  }

  Client script() throws Exception {
    return Client.signIn(Server.shared(), username);
  }

  Visitor browser() throws Exception {
    return Visitor.signedIn(Server.shared(), username);
  }

  /** Has the admin save this person with further fields. */
  void change(String fields) throws Exception {
    JsonNode version = admin().get("/users/" + id).json(200).get("version");
    admin().put("/users/" + id, json("'version':" + version + "," + fields)).json(200);
  }

  /** What the trail says that they did, oldest first. */
  String actions() throws Exception {
    return Server.shared()
        .sql(
            "select string_agg(action, ' ' order by id) from audit_event where actor = '"
                + username
                + "'");
  }

  static void assertStatus(HttpResponse<String> response, int status, String text) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    assertThat(response.body()).contains(text);
  }

  private String json(String more) {
    return "{'username':'%s','displayName':'Test %s','email':'%s','roles':['%s'],%s}"
        .formatted(username, role, email(), role, more);
  }
}
