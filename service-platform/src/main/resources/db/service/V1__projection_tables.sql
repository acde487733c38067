-- Every service's schema has these. Its own migrations, in db/<service>, share one sequence of numbers with this folder.

-- Axon's record of how far each segment of a processor has come, and which process holds it.
create table token (
    processor  text not null,
    segment    integer not null,
    token      text,
    token_type text,
    claimed_at text,
    owner      text,
    primary key (processor, segment)
);

-- A rebuild raises the generation, which fences off every processor that is still at work on the old one.
create table projection (
    name       text primary key,
    generation integer not null
);

-- Every version of every input, by subject and day. The values stay in the log, at the position given.
create table event_index (
    position    bigint primary key,
    subject     text not null,
    first_day   date not null,
    last_day    date not null,
    type        text not null,
    recorded_at timestamptz not null,
    recorded_by text not null,
    file        text
);

create index event_index_by_subject on event_index (subject, last_day);

-- An owner's statements, bills and disputes are no input to any amount, so they are filed apart.
create table owner_index (like event_index including all);

create view whole_index as select * from event_index union all select * from owner_index;
