package com.radhaz.web.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.persistence.store.Sha256;
import com.radhaz.web.harness.Client;
import com.radhaz.web.harness.Multipart;
import com.radhaz.web.harness.Server;
import com.radhaz.web.harness.Studies;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Alters rows as the database's owner, with the guarding triggers off, and puts them back. */
class AuditIT {
  private static final String AS_OWNER = "set session_replication_role = replica; ";
  private static final byte[] SURVEY = "a survey for the audit".getBytes(StandardCharsets.UTF_8);

  static Studies studies;
  static Client auditor;
  static String revision;
  static String id;

  @BeforeAll
  static void issue() throws Exception {
    studies = Studies.ofNewStaff();
    auditor = Client.as("auditor");
    revision = studies.draft();
    id = Studies.idOf(revision);
    Multipart.post(studies.engineer(), revision + "/attachments", "file", "Überblick 1.txt", SURVEY)
        .json(201);
    studies
        .manager()
        .post(studies.submit(revision) + "/return", "{'reason':'=1+1, \\'no\\''}")
        .json(200);
    JsonNode comment =
        studies.manager().post(revision + "/comments", "{'text':'Why?'}").json(201).get("id");
    studies.manager().post(revision + "/comments/" + comment + "/resolve", "").json(200);
    studies.issue(studies.edit(revision, "Audited", Client.STATION));
    studies.engineer().put(revision + "/filing", "{'callSign':'E550001'}").json(200);
    Multipart.post(
            studies.engineer(),
            "/archive",
            "pdf",
            "old.pdf",
            "%PDF- audited".getBytes(StandardCharsets.UTF_8),
            "title",
            "Audited",
            "projectId",
            Server.shared().sql("select project_id from study where id = " + id))
        .json(201);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          audit_event | study_id = STUDY and action = 'RETURNED' | reason = 'Other' | was altered or removed
          audit_event | study_id = STUDY and action = 'RETURNED' | action = 'PRAISED' | was altered or removed
          audit_event | study_id = STUDY and action = 'RETURNED' | | was altered or removed
          submission | revision_id = REVISION | content = concat(content, ' ') | The frozen content of RH-
          exhibit | revision_id = REVISION | pdf = 'x' | An issued file of RH-
          exhibit | revision_id = REVISION | docx = 'x' | An issued file of RH-
          exhibit | revision_id = REVISION | | An issued file of RH-
          signature | submission_id = SUBMISSION and kind = 'APPROVED' | name = 'Someone else' | A signature on RH-
          signature | submission_id = SUBMISSION and kind = 'APPROVED' | signed_at = '2020-01-01' | A signature on RH-
          signature | submission_id = SUBMISSION and kind = 'REVIEWED' | | A signature on RH-
          signature | submission_id = SUBMISSION and kind = 'APPROVED' | own_work = true | A signature on RH-
          exhibit | revision_id = REVISION | issued_at = '2019-01-01' | An issued file of RH-
          audit_event | study_id = STUDY and action = 'FILING_RECORDED' | after_value = '' | was altered or removed
          filing | revision_id = REVISION | call_sign = 'E1' | was filed was altered
          review_comment | revision_id = REVISION | remarks = jsonb_set(remarks, '{0,text}', '1') | A comment on
          archived_filing | title = 'Audited' | standing = 'REPRODUCES' | The archived filing
          revision | id = REVISION | station = jsonb_set(station, '{transmitter,powerW}', '4') | The frozen content of RH-
          revision | id = REVISION | evidence = jsonb_set(evidence, '{attachments}', '[]') | The frozen content of RH-
          revision | id = REVISION | state = 'VOID' | The state of RH-
          revision | id = REVISION | submission_id = SUBMISSION - 1 | The frozen content of RH-
          stored_file | content = 'a survey for the audit' | content = 'x' | A stored file of RH-
          stored_file | content = 'a survey for the audit' | | A stored file of RH-
          """)
  void namesWhatWasAltered(String table, String rows, String change, String named)
      throws Exception {
    String verdict =
        whileAltered(
            table,
            rows,
            change == null ? "delete from " + table : "update " + table + " set " + change,
            "");
    assertThat(verdict).contains(named);
    assertThat(verify("")).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "exhibit | select DRAFT, issued_at, sha256, pdf, docx from exhibit limit 1 | An issued"
            + " file",
        "submission | (revision_id, content, sha256) select DRAFT, content, sha256 from submission"
            + " limit 1 | The frozen content"
      })
  void noticesARowThatNoEventAccountsFor(String table, String row, String named) throws Exception {
    Server server = Server.shared();
    String draft =
        server.sql("select id from revision where study_id = " + Studies.idOf(studies.draft()));
    server.sql("insert into " + table + " " + row.replace("DRAFT", draft));
    try {
      assertThat(verify("")).contains(named);
    } finally {
      server.sql(AS_OWNER + "delete from " + table + " where revision_id = " + draft);
    }
  }

  @Test
  void onlyACheckpointShowsAChainCutShortOrRewritten() throws Exception {
    studies.engineer().post("/customers", "{'name':'Last Example'}").json(201);
    String checkpoint = auditor.get("/audit/checkpoint").json(200).get("checkpoint").asText();
    String last = "id = " + checkpoint.split("-", -1)[0];
    assertThat(verify(checkpoint)).isNull();
    assertThat(whileAltered("audit_event", last, "delete from audit_event", "")).isNull();
    assertThat(whileAltered("audit_event", last, "delete from audit_event", checkpoint))
        .contains("cut short");

    // The forger drops the event, and lets Radhaz chain another in its place.
    Server.shared().sql(AS_OWNER + "delete from audit_event where " + last);
    studies.engineer().post("/customers", "{'name':'Forged Example'}").json(201);
    assertThat(verify("")).isNull();
    assertThat(verify(checkpoint)).contains("rewritten");
    auditor.get("/audit/verify?checkpoint=12-abc").json(422);
  }

  @Test
  void exportsAFilteredTrailWhoseTextStaysText() throws Exception {
    String csv = auditor.get("/audit.csv?action=returned&from=2020-01-01&studyId=RH-" + id).text();
    List<CSVRecord> rows =
        CSVParser.parse(csv.substring(1), CSVFormat.RFC4180.builder().setHeader().get())
            .getRecords();
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0).get("Reason")).isEqualTo("'=1+1, \"no\"");
    assertThat(rows.get(0).get("Changes")).isEqualTo("State: in-review → draft");
    assertThat(auditor.get("/audit?actor=nobody&studyId=" + id).json(200).get("items")).isEmpty();
  }

  @Test
  void anEvidencePackPassesItsOwnManifest(@TempDir Path folder) throws Exception {
    try (ZipInputStream zip =
        new ZipInputStream(
            new ByteArrayInputStream(
                auditor.get("/studies/" + id + "/evidence.zip").response().body()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.createDirectories(folder.resolve(entry.getName()).getParent());
        Files.copy(zip, folder.resolve(entry.getName()));
      }
    }
    Process check =
        new ProcessBuilder("sh", "-c", "sha256sum -c SHA256SUMS || shasum -a 256 -c SHA256SUMS")
            .directory(folder.toFile())
            .start();
    assertThat(new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("revision-1/exhibit.pdf: OK", "history.csv: OK", "submission-1.json: OK");
    assertThat(check.waitFor()).isZero();
    JsonNode record = auditor.get(revision).json(200).get("record");
    assertThat(Files.readString(folder.resolve("SHA256SUMS")))
        .contains(
            record.get("contentHash").asText() + "  revision-1/submission-2.json",
            record.at("/exhibit/sha256").asText(),
            Sha256.of(SURVEY));
  }

  private static String whileAltered(String table, String rows, String statement, String checkpoint)
      throws Exception {
    Server server = Server.shared();
    UnaryOperator<String> named = names(server);
    String key =
        Set.of("exhibit", "filing").contains(table)
            ? "revision_id"
            : table.equals("stored_file") ? "sha256" : "id";
    server.sql(
        named.apply(
            AS_OWNER
                + "create table kept as select * from "
                + table
                + " where "
                + rows
                + "; "
                + statement
                + " where "
                + rows));
    try {
      return verify(checkpoint);
    } finally {
      server.sql(
          AS_OWNER
              + "delete from %1$s where %2$s in (select %2$s from kept); insert into %1$s overriding system value select * from kept; drop table kept"
                  .formatted(table, key));
    }
  }

  private static UnaryOperator<String> names(Server server) throws Exception {
    String row = server.sql("select id from revision where study_id = " + id);
    String submission = server.sql("select submission_id from revision where id = " + row);
    return sql ->
        sql.replace("STUDY", id).replace("REVISION", row).replace("SUBMISSION", submission);
  }

  private static String verify(String checkpoint) throws Exception {
    JsonNode result = auditor.get("/audit/verify?checkpoint=" + checkpoint).json(200);
    assertThat(result.get("intact").asBoolean()).isEqualTo(result.get("firstBreak").isNull());
    return result.get("firstBreak").textValue();
  }
}
