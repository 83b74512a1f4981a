-- Attachments, datasheets and archived filings, each kept once under its hash.
create table stored_file (
    sha256  text primary key,
    content bytea not null
);
-- PDFs and photos are compressed already.
alter table stored_file alter content set storage external;
create trigger append_only before update or delete or truncate on stored_file
    execute function refuse_change();

alter table staff add email text not null default '';
