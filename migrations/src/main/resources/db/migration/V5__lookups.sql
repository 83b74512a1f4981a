-- Lower case with no accents. It needs no extension, which a hosted database may not offer.
create function search_terms(source text) returns text[]
language sql immutable parallel safe as $$
    select coalesce(array_agg(distinct left(word, 100)), '{}')
    from regexp_split_to_table(
        replace(replace(replace(translate(
            lower(regexp_replace(normalize(source, nfkd), '[\u0300-\u036f''’]', '', 'g')),
            'øłđðħıς', 'olddhiσ'), 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'),
        -- A point inside a number, as in 2.4, does not end the word.
        '[^[:alnum:].]|(?<![0-9])\.|\.(?![0-9])') word
    where word <> ''
$$;

-- Every word as a prefix; null, which matches nothing, if there is no word.
create function search_query(typed text) returns tsquery
language sql immutable parallel safe as $$
    select string_agg('''' || word || ''':*', ' & ')::tsquery from unnest(search_terms(typed)) word
$$;

-- An identifier is found with or without its punctuation.
create function both_spellings(identifier text) returns text
language sql immutable parallel safe as $$
    select identifier || ' ' || regexp_replace(identifier, '[^[:alnum:]]', '', 'g')
$$;

-- What lists filter and sort by. All of it is derived, and a missing row is made again at start.
create table revision_index (
    revision_id    bigint primary key references revision,
    study_id       bigint  not null,
    -- From the analysis, by the application:
    method_version text    not null,
    bands          text[]  not null,
    exceeded       text[]  not null,
    warnings       integer not null,
    drifted        boolean not null,
    frozen_names   text    not null,
    -- From the other tables, by index_study:
    latest         boolean,
    state          text,
    changed_at     timestamptz,
    submitted_at   timestamptz,
    approver_id    bigint,
    words          tsvector
);
create index on revision_index using gin (words) with (fastupdate = off);
create index on revision_index (study_id);
create index on revision_index (method_version);
create index on revision_index (changed_at, revision_id);
create index on revision_index (state, changed_at, revision_id);
create index on revision_index (approver_id, changed_at, revision_id);
create index on revision_index (changed_at, revision_id) where drifted;

-- Each revision gets the words of its whole study, so that an old call sign finds the latest one.
create function index_study(wanted bigint) returns void language plpgsql as $$
declare
    study_words tsvector;
    newest      integer;
begin
    select array_to_tsvector(search_terms(concat_ws(' ',
               both_spellings('RH-' || lpad(wanted::text, greatest(5, length(wanted::text)), '0')),
               wanted, c.name, both_spellings(p.number), p.name,
               string_agg(concat_ws(' ', r.title, r.antenna_name, r.station #>> '{site,name}',
                   i.frozen_names, both_spellings(f.call_sign), both_spellings(f.file_number)), ' ')))),
           max(r.number)
    into study_words, newest
    from study s
    join project p on p.id = s.project_id
    join customer c on c.id = p.customer_id
    join revision r on r.study_id = s.id
    left join revision_index i on i.revision_id = r.id
    left join filing f on f.revision_id = r.id
    where s.id = wanted
    group by c.name, p.number, p.name;

    update revision_index i
    set words = study_words, latest = (r.number = newest), state = r.state, changed_at = r.changed_at,
        submitted_at = (select signed_at from signature
                        where submission_id = r.submission_id and kind = 'PREPARED'),
        approver_id = (select staff_id from signature
                       where submission_id = r.submission_id and kind = 'APPROVED')
    from revision r
    where r.study_id = wanted and i.revision_id = r.id;
end $$;

-- It takes each study's lock as the workflow does, or it could write back a state that has moved on.
create function index_renamed() returns trigger language plpgsql as $$
declare
    each_study bigint;
begin
    for each_study in
        select s.id from study s join project p on p.id = s.project_id
        where new.id = case tg_table_name when 'customer' then p.customer_id else p.id end
        order by s.id for no key update of s
    loop
        perform index_study(each_study);
    end loop;
    return null;
end $$;
create trigger renamed after update on customer for each row
    when (new.name <> old.name) execute function index_renamed();
create trigger renamed after update on project for each row
    when ((new.number, new.name) <> (old.number, old.name)) execute function index_renamed();

create index on revision (catalog_antenna_id) where catalog_antenna_id is not null;
create index on revision_author (staff_id, revision_id);
create index on exhibit (sha256);
create index on audit_event (actor, id);
create index on audit_event (action, id);
create index on audit_event (occurred_at);
