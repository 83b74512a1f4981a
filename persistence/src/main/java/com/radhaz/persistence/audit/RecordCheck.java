package com.radhaz.persistence.audit;

import com.radhaz.persistence.store.Sql;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Holds what is stored against what an intact chain says of it. Each query gives the first event
 * that is contradicted, if one is, and what is wrong. PostgreSQL hashes each file once, in place.
 */
final class RecordCheck {
  private static final String SUBMISSIONS =
      """
      with intact as materialized (
        select r.study_id, r.number, s.sha256
        from submission s join revision r on r.id = s.revision_id
        where s.sha256 = encode(sha256(convert_to(s.content, 'UTF8')), 'hex'))
      select e.id, 'The frozen content of ' || e.subject || ' was altered or removed'
      from audit_event e
      where e.action = 'SUBMITTED' and not exists (
        select from intact i
        where (i.study_id, i.number, i.sha256) = (e.study_id, e.revision_number, e.content_hash))
      """;

  /** Content can be submitted twice unchanged, and then the intact copy would hide the other. */
  private static final String REPEATED_SUBMISSIONS =
      """
      select null::bigint, 'The frozen content of study ' || r.study_id || ' was altered'
      from submission s join revision r on r.id = s.revision_id
      where s.sha256 in (select sha256 from submission group by 1 having count(*) > 1)
        and s.sha256 <> encode(sha256(convert_to(s.content, 'UTF8')), 'hex')
      """;

  private static final String EXHIBITS =
      """
      select e.id, 'An issued file of ' || e.subject || ' was altered or removed'
      from audit_event e
      join revision r on (r.study_id, r.number) = (e.study_id, e.revision_number)
      left join exhibit x on x.revision_id = r.id
      where e.action = 'ISSUED' and not coalesce(
        x.sha256 = e.exhibit_hash and encode(sha256(x.pdf), 'hex') = e.exhibit_hash
        and strpos(e.after_value, encode(sha256(x.docx), 'hex')) > 0, false)
      """;

  /** Events from before signers' names were chained have none to compare. */
  private static final String SIGNATURES =
      """
      with chained as (
        select id, subject, content_hash as sha256, actor as username,
          replace(action, 'SUBMITTED', 'PREPARED') as kind,
          after_value::json ->> 'signedAs' as signed_as, occurred_at
        from audit_event where action in ('SUBMITTED', 'REVIEWED', 'APPROVED')),
      stored as (
        select g.id, s.sha256, t.username, g.kind, g.signed_at,
          concat_ws(', ', g.name, nullif(g.title, ''), nullif(g.license, '')) as signed_as
        from signature g
        join submission s on s.id = g.submission_id join staff t on t.id = g.staff_id)
      select c.id, 'A signature on ' || coalesce(c.subject, 'content ' || s.sha256)
        || ' was altered, added or removed'
      from chained c full join stored s
        on (c.sha256, c.username, c.kind) = (s.sha256, s.username, s.kind)
        and coalesce(c.signed_as = s.signed_as, true)
        and c.occurred_at between s.signed_at - interval '1 s' and s.signed_at + interval '1 h'
      where c.id is null or s.id is null
      """;

  private static final String STATES =
      """
      with last_move as (
        select max(id) as id from audit_event
        where action in ('CREATED', 'REISSUED', 'SUBMITTED', 'WITHDRAWN', 'REVIEWED', 'RETURNED',
          'APPROVED', 'ISSUED', 'SUPERSEDED', 'VOIDED')
        group by study_id, revision_number),
      told as (
        select id, subject, study_id, revision_number, content_hash, case
          when action in ('CREATED', 'REISSUED', 'WITHDRAWN', 'RETURNED') then 'DRAFT'
          when action = 'SUBMITTED' then 'IN_REVIEW' when action = 'VOIDED' then 'VOID'
          else action end as state
        from audit_event join last_move using (id))
      select t.id, 'The state of ' || coalesce(t.subject, 'study ' || r.study_id)
        || ' is not what the trail says'
      from told t
      full join revision r on (r.study_id, r.number) = (t.study_id, t.revision_number)
      left join submission s on s.id = r.submission_id
      where (t.state, t.content_hash) is distinct from (r.state, coalesce(s.sha256, ''))
      """;

  private static final String FILES =
      """
      with intact as materialized (
        select sha256, sha256 = encode(sha256(content), 'hex') as holds from stored_file)
      select e.id, 'A stored file of ' || coalesce(e.subject, 'hash ' || i.sha256) || ' was altered or removed'
      from intact i full join (
        select id, subject, (regexp_matches(after_value, '"sha256":"([0-9a-f]{64})"', 'g'))[1] as named
        from audit_event
        where action in ('ATTACHED', 'FILING_ARCHIVED', 'ANTENNA_CREATED', 'ANTENNA_UPDATED')
      ) e on e.named = i.sha256
      where i.holds is not true
      """;

  private static final String ARCHIVE =
      """
      select e.id, 'The archived filing ' || e.subject || ' was given another PDF or removed'
      from audit_event e
      where e.action = 'FILING_ARCHIVED' and not exists (
        select from archived_filing a
        where a.id = (e.after_value::json ->> 'id')::bigint
          and a.pdf_sha256 = e.after_value::json #>> '{pdf,sha256}')
      """;

  private static final String LOGOS =
      """
      select null::bigint, 'The logo ' || sha256 || ' was altered'
      from logo where sha256 <> encode(sha256(png), 'hex')
      """;

  private record Break(long event, String what) {}

  private RecordCheck() {}

  static Optional<String> firstBreak() {
    return Stream.of(
            SUBMISSIONS, REPEATED_SUBMISSIONS, EXHIBITS, SIGNATURES, STATES, FILES, ARCHIVE, LOGOS)
        .flatMap(query -> firstOf(query).stream())
        .min(Comparator.comparingLong(found -> found.event() == 0 ? Long.MAX_VALUE : found.event()))
        .map(
            found -> found.what() + (found.event() == 0 ? "." : " (event " + found.event() + ")."));
  }

  /** Materialized, or the planner would expect an early hit and take a slow path to none. */
  private static Optional<Break> firstOf(String query) {
    return new Sql(
            "with broken as materialized (" + query + ") select * from broken order by 1 limit 1")
        .first(row -> new Break(row.getLong(1), row.getString(2)));
  }
}
