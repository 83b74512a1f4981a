alter table catalog_antenna
    add source    text not null default '',
    add datasheet jsonb;

-- The versions of a catalog entry are its audit events.
create index antenna_versions on audit_event ((substring(after_value from '"id":(\d+)')))
    where action in ('ANTENNA_CREATED', 'ANTENNA_UPDATED');

-- A spreadsheet between its upload and its result, where every node can see it.
create table import_job (
    id         bigint generated always as identity primary key,
    staff_id   bigint      not null references staff,
    kind       text        not null,
    file_name  text        not null,
    content    bytea       not null,
    choices    text        not null default '{}',
    stage      text        not null default 'PREVIEW' check (stage in ('PREVIEW', 'RUNNING', 'DONE')),
    done       integer     not null default 0,
    total      integer     not null default 0,
    failure    text        not null default '',
    report     text        not null default '',
    touched_at timestamptz not null default now()
);
create index on import_job (staff_id, id);
