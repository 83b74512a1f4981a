package com.radhaz.persistence.register;

import com.fasterxml.jackson.databind.JsonNode;
import com.radhaz.persistence.staff.Actor;
import com.radhaz.persistence.staff.Permission;
import com.radhaz.persistence.store.Json;
import com.radhaz.persistence.store.NamedFile;
import com.radhaz.persistence.store.RefusedException;
import com.radhaz.persistence.store.Slice;
import com.radhaz.persistence.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;

/** The imports made on the page. Their state is in the database, so any node can show it. */
@ApplicationScoped
@Transactional
public class ImportJobs {
  private static final String STALLED =
      "The import stopped reporting its progress, as it does when its server is restarted. Start it"
          + " again: that makes no twins.";
  private static final String SELECT =
      """
      select id, kind, file_name, choices, stage, done, total, failure,
        stage = 'RUNNING' and touched_at < now() - interval '1 minute' as stalled
      from import_job where staff_id = ?
      """;

  /** Keeps an upload for its preview, and drops those more than a week old. */
  public long open(Actor actor, String kind, NamedFile file) {
    actor.require(Permission.WRITE);
    new Sql("delete from import_job where touched_at < now() - interval '7 days'").run();
    return new Sql(
            "insert into import_job (staff_id, kind, file_name, content) values (?, ?, ?, ?)"
                + " returning id",
            actor.id(),
            kind,
            file.name(),
            file.content())
        .first(row -> row.getLong(1))
        .orElseThrow();
  }

  /** Only the one who uploaded a file sees its job. */
  public ImportJob get(Actor actor, long id) {
    actor.require(Permission.WRITE);
    return new Sql(SELECT, actor.id())
        .and("id = ?", id)
        .first(ImportJobs::job)
        .orElseThrow(
            () -> RefusedException.notFound("import " + id + " of yours from the last week"));
  }

  public Slice<ImportJob> list(Actor actor, int page) {
    return new Sql(SELECT + "order by id desc", actor.id()).page(page, ImportJobs::job);
  }

  /** The upload; it is empty once the job is done. */
  public NamedFile file(ImportJob job) {
    return new Sql("select content from import_job where id = ?", job.id())
        .first(row -> new NamedFile(job.fileName(), row.getBytes(1)))
        .orElseThrow();
  }

  public String report(ImportJob job) {
    return new Sql("select report from import_job where id = ?", job.id())
        .first(row -> row.getString(1))
        .orElseThrow();
  }

  public void choose(ImportJob job, Map<String, String> choices) {
    update(job, "stage = 'PREVIEW', failure = '', choices = ?", Json.write(choices));
  }

  /** Commits at once, whatever becomes of the import's own transaction. */
  @Transactional(Transactional.TxType.REQUIRES_NEW)
  public void progress(ImportJob job, int done, int total) {
    update(job, "stage = 'RUNNING', failure = '', done = ?, total = ?", done, total);
  }

  /** Commits with the import, so that a job is done exactly when its records are stored. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void finish(ImportJob job, String report) {
    update(job, "stage = 'DONE', content = '', report = ?", report);
  }

  public void fail(ImportJob job, String why) {
    // A message can quote a cell, and PostgreSQL's text holds no NUL.
    update(job, "stage = 'PREVIEW', failure = ?", why.replace('\0', ' '));
  }

  private static void update(ImportJob job, String assignments, Object... values) {
    new Sql("update import_job set touched_at = now(), " + assignments, values)
        .add("where id = ? and stage <> 'DONE'", job.id())
        .run();
  }

  private static ImportJob job(ResultSet row) throws SQLException {
    boolean stalled = row.getBoolean("stalled");
    return new ImportJob(
        row.getLong("id"),
        row.getString("kind"),
        row.getString("file_name"),
        Json.fields(Json.read(row.getString("choices"), JsonNode.class)),
        stalled ? ImportJob.Stage.PREVIEW : ImportJob.Stage.valueOf(row.getString("stage")),
        row.getInt("done"),
        row.getInt("total"),
        stalled ? STALLED : row.getString("failure"));
  }
}
