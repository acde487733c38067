-- These tables only list what there is. The lines, rows and notes stay in the log.

create table issued_statement (
    owner       text not null,
    version     integer not null,
    first_day   date not null,
    last_day    date not null,
    -- The last event that its amounts reflect, and the event that issued it.
    position    bigint not null,
    issued_as   bigint not null unique,
    issued_at   timestamptz not null,
    issued_by   text not null,
    preliminary boolean not null,
    net         numeric not null,
    billed_net  numeric not null,
    primary key (owner, version)
);

-- The latest bill of each month, given as its first day.
create table bill (
    owner    text not null,
    month    date not null,
    -- Every month that it has a row for, its own included.
    concerns date[] not null,
    position bigint not null,
    primary key (owner, month)
);

create table dispute (
    number integer primary key,
    owner  text not null,
    status text not null
);
