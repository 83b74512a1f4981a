create table firm (
  id               bigint primary key check (id = 1),
  version          bigint  not null default 1,
  installation     text    not null default left(md5(gen_random_uuid()::text), 8),
  name             text    not null default '',
  address          text    not null default '',
  time_zone        text    not null default 'UTC',
  self_approval    boolean not null default false,
  logo_hash        text    not null default '',
  setup_token_hash text
);
insert into firm (id) values (1);

create table staff (
  id            bigint generated always as identity primary key,
  version       bigint  not null,
  username      text    not null unique,
  display_name  text    not null,
  title         text    not null,
  license       text    not null,
  password_hash text    not null,
  archived      boolean not null
);

create table staff_role (
  staff_id bigint not null references staff,
  role     text   not null,
  primary key (staff_id, role)
);

-- Browser sign-ins and API tokens. Only the hash of each secret is kept.
create table token (
  hash       text primary key,
  kind       text        not null,
  staff_id   bigint      not null references staff,
  expires_at timestamptz not null
);
create index on token (staff_id);

create table customer (
  id       bigint generated always as identity primary key,
  version  bigint  not null,
  name     text    not null,
  address  text    not null,
  contacts jsonb   not null,
  archived boolean not null
);

create table project (
  id          bigint generated always as identity primary key,
  version     bigint not null,
  customer_id bigint not null references customer,
  number      text   not null,
  name        text   not null
);
create unique index on project (customer_id, lower(number));

create table catalog_antenna (
  id           bigint generated always as identity primary key,
  version      bigint  not null,
  manufacturer text    not null,
  model        text    not null,
  aperture     jsonb   not null,
  gains        jsonb   not null,
  archived     boolean not null
);
create unique index on catalog_antenna (lower(manufacturer), lower(model));

create table study (
  id         bigint generated always as identity primary key,
  project_id bigint not null references project
);
create index on study (project_id);

create table revision (
  id                 bigint generated always as identity primary key,
  version            bigint      not null,
  study_id           bigint      not null references study,
  number             integer     not null,
  state              text        not null
    check (state in ('DRAFT', 'IN_REVIEW', 'REVIEWED', 'APPROVED', 'ISSUED', 'SUPERSEDED', 'VOID')),
  reason             text        not null,
  title              text        not null,
  antenna_name       text        not null,
  catalog_antenna_id bigint references catalog_antenna,
  station            jsonb       not null,
  mitigations        jsonb       not null,
  exhibit_options    jsonb       not null,
  submission_id      bigint,
  changed_at         timestamptz not null,
  unique (study_id, number)
);
create unique index one_open_revision on revision (study_id)
  where state in ('DRAFT', 'IN_REVIEW', 'REVIEWED', 'APPROVED');
create unique index one_current_revision on revision (study_id) where state = 'ISSUED';
create index on revision (state, changed_at);

create table revision_author (
  revision_id bigint not null references revision,
  staff_id    bigint not null references staff,
  primary key (revision_id, staff_id)
);

-- The content is text, not jsonb, because its exact bytes are hashed and signed.
create table submission (
  id          bigint generated always as identity primary key,
  revision_id bigint not null references revision,
  content     text   not null,
  sha256      text   not null
);
create index on submission (revision_id);
create index on submission (sha256);
alter table revision add foreign key (submission_id) references submission;

create table signature (
  id            bigint generated always as identity primary key,
  submission_id bigint      not null references submission,
  kind          text        not null,
  staff_id      bigint      not null references staff,
  name          text        not null,
  title         text        not null,
  license       text        not null,
  own_work      boolean     not null,
  signed_at     timestamptz not null,
  unique (submission_id, kind)
);

create table exhibit (
  revision_id bigint primary key references revision,
  issued_at   timestamptz not null,
  sha256      text        not null,
  pdf         bytea       not null,
  docx        bytea       not null
);

create table logo (
  sha256 text primary key,
  png    bytea not null
);

create table wording_set (
  id      bigint generated always as identity primary key,
  version bigint not null default 1,
  details jsonb  not null
);

create table audit_event (
  id              bigint primary key,
  occurred_at     timestamptz not null,
  actor           text        not null,
  action          text        not null,
  subject         text        not null,
  study_id        bigint references study,
  revision_number integer,
  before_value    text        not null,
  after_value     text        not null,
  reason          text        not null,
  content_hash    text        not null,
  exhibit_hash    text        not null,
  hash            text        not null
);
create index on audit_event (study_id, id);

create function refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% on % is refused: history cannot be changed', tg_op, tg_table_name;
end $$;

do $$
declare
  kept text;
begin
  foreach kept in array array['audit_event', 'submission', 'signature', 'exhibit', 'revision_author', 'study', 'logo'] loop
    execute format('create trigger append_only before update or delete or truncate on %I
                    execute function refuse_change()', kept);
  end loop;
  foreach kept in array array['revision', 'project', 'customer', 'catalog_antenna', 'staff', 'firm', 'wording_set'] loop
    execute format('create trigger never_deleted before delete or truncate on %I
                    execute function refuse_change()', kept);
  end loop;
end $$;

-- Outside a draft only the state moves, and a closed revision never opens again.
create trigger frozen before update on revision for each row
  when (old.state <> 'DRAFT' and (
    (new.study_id, new.number, new.reason, new.title, new.antenna_name, new.catalog_antenna_id, new.station, new.mitigations,
     new.exhibit_options)
      is distinct from
    (old.study_id, old.number, old.reason, old.title, old.antenna_name, old.catalog_antenna_id, old.station, old.mitigations,
     old.exhibit_options)
    or (new.state <> 'DRAFT' and new.submission_id is distinct from old.submission_id)
    or (old.state in ('ISSUED', 'SUPERSEDED') and new.state not in ('SUPERSEDED', 'VOID'))
    or old.state = 'VOID'))
  execute function refuse_change();
