alter table token drop constraint token_pkey;
alter table token
    add column id           bigint generated always as identity primary key,
    add column name         text        not null default '',
    add column by_provider  boolean     not null default false,
    add column created_at   timestamptz not null default now(),
    add column last_used_at timestamptz,
    add unique (hash);
update token
set name       = case kind when 'API' then 'Unnamed' else '' end,
    created_at = expires_at - case kind when 'API' then interval '720 hours' else interval '12 hours' end;

-- Recent wrong passwords. The account is a hash, because people mistype passwords as usernames.
create table failed_attempt (
    id        bigint generated always as identity primary key,
    account   text        not null,
    address   text        not null,
    failed_at timestamptz not null default clock_timestamp()
);
create index on failed_attempt (account, failed_at);
create index on failed_attempt (address);
create index on failed_attempt (failed_at);

-- Where each account has signed in from. Failures elsewhere do not shut these out.
create table sign_in_address (
    account text        not null,
    address text        not null,
    seen_at timestamptz not null default now(),
    primary key (account, address)
);

-- Who a member of staff is at the OpenID provider.
create table staff_identity (
    staff_id bigint primary key references staff,
    issuer   text not null,
    subject  text not null,
    unique (issuer, subject)
);

-- Browsers that have been sent to the provider, and may come back to any node.
create table provider_trip (
    state_hash   text primary key,
    browser_hash text        not null,
    details      text        not null,
    started_at   timestamptz not null
);
create index on provider_trip (started_at);
