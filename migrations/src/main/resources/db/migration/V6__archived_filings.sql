-- Studies that the firm filed before it had Radhaz.
create table archived_filing (
    id                 bigint generated always as identity primary key,
    version            bigint not null,
    project_id         bigint not null references project,
    title              text   not null,
    call_sign          text   not null,
    file_number        text   not null,
    filed_on           date,
    pdf_name           text   not null,
    pdf_sha256         text   not null unique references stored_file,
    pdf_bytes          bigint not null,
    -- Why its text cannot be searched, or only in part; empty if it can.
    text_note          text   not null,
    -- The station and the printed figures, once someone has entered them.
    figures            jsonb,
    standing           text   not null,
    corrected_study_id bigint references study,
    pdf_words          tsvector not null default '',
    words              tsvector not null default ''
);
create index on archived_filing using gin (words);
create index on archived_filing (project_id);

create trigger never_deleted before delete or truncate on archived_filing
    execute function refuse_change();
create trigger frozen before update on archived_filing for each row
    when ((new.pdf_name, new.pdf_sha256, new.pdf_bytes) <> (old.pdf_name, old.pdf_sha256, old.pdf_bytes))
    execute function refuse_change();

create function index_archived() returns trigger language plpgsql as $$
begin
    select new.pdf_words || array_to_tsvector(search_terms(concat_ws(' ',
        new.title, both_spellings(new.call_sign), both_spellings(new.file_number),
        c.name, both_spellings(p.number), p.name)))
    into new.words
    from project p join customer c on c.id = p.customer_id where p.id = new.project_id;
    return new;
end $$;
create trigger indexed before insert or update on archived_filing for each row
    execute function index_archived();

create function index_archive_renamed() returns trigger language plpgsql as $$
begin
    update archived_filing set words = '' where project_id in (
        select id from project
        where new.id = case tg_table_name when 'customer' then customer_id else id end);
    return null;
end $$;
create trigger archive_renamed after update on customer for each row
    when (new.name <> old.name) execute function index_archive_renamed();
create trigger archive_renamed after update on project for each row
    when ((new.number, new.name) <> (old.number, old.name)) execute function index_archive_renamed();
