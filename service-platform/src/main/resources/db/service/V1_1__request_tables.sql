-- What the instances of one service share that is no event, and that neither a rebuild nor a restore touches.

create table sign_in_link (
    code_sha256 text primary key,
    identity    text not null,
    expires_at  timestamptz not null
);

-- One row for each submission that a request with an Idempotency-Key made, written with its events.
create table idempotency_key (
    caller      text not null,
    key         text not null,
    step        integer not null,
    fingerprint text not null,
    receipt     text,
    -- The HTTP answer, on step 0. It is known only after the commit.
    answer      text,
    used_at     timestamptz not null default clock_timestamp(),
    primary key (caller, key, step)
);

create index idempotency_key_by_age on idempotency_key (used_at);

-- The processes that run this service, so that each can take its share of the segments.
create unlogged table instance (
    node    text primary key,
    seen_at timestamptz not null
);
