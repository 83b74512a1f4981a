create table site (
    id       bigint generated always as identity primary key,
    version  bigint  not null,
    name     text    not null,
    archived boolean not null,
    details  jsonb   not null
);

-- A study stands on one site at a time, so that "its site" has one meaning. An archived site holds none.
create table site_study (
    study_id bigint primary key references study,
    site_id  bigint not null references site
);
create index on site_study (site_id);

create trigger never_deleted before delete or truncate on site execute function refuse_change();
