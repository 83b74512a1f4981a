alter table revision add evidence jsonb not null default '{"attachments": []}';
create trigger frozen_evidence before update on revision for each row
    when (old.state <> 'DRAFT' and new.evidence is distinct from old.evidence)
    execute function refuse_change();

create table assignment (
    revision_id bigint primary key references revision,
    assignee_id bigint references staff,
    due_on      date
);
create index on assignment (assignee_id);

create table review_comment (
    id          bigint generated always as identity primary key,
    revision_id bigint not null references revision,
    topic       text   not null,
    remarks     jsonb  not null,
    resolved_by text
);
create index on review_comment (revision_id);

create table notice (
    id          bigint generated always as identity primary key,
    staff_id    bigint      not null references staff,
    revision_id bigint      not null references revision,
    sent_at     timestamptz not null,
    message     text        not null,
    -- It asks for the next step, so it is put away once anyone takes that step.
    calls       boolean     not null default true,
    unread      boolean     not null default true
);
create index on notice (staff_id, id);
create index on notice (staff_id) where unread;
create index on notice (revision_id) where unread;

create table filing (
    revision_id bigint primary key references revision,
    call_sign   text not null,
    file_number text not null,
    filed_on    date
);

create trigger never_deleted before delete or truncate on review_comment
    execute function refuse_change();
create trigger never_deleted before delete or truncate on filing
    execute function refuse_change();
