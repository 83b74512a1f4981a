-- The queue reads its first page from this, however long it has grown.
create index on revision_index (submitted_at, revision_id)
    where state in ('IN_REVIEW', 'REVIEWED', 'APPROVED');
