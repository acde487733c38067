-- The one log that all services append to. Text is stored as written, because the hashes cover it.
create table event (
    position         bigint primary key,
    event_id         text not null,
    aggregate_type   text not null,
    stream           text not null check (strpos(stream, E'\n') = 0),
    sequence         bigint not null,
    type             text not null,
    version          text not null,
    recorded_at      timestamptz not null,
    -- Only at such an event could a reader ever have seen the log end.
    ends_transaction boolean not null,
    metadata         text not null,
    payload          text not null,
    hash             bytea not null,
    unique (stream, sequence)
);

create index event_by_type on event (type, position);
create index event_by_time on event (recorded_at, position) where ends_transaction;

do $$
begin
    alter table event alter column payload set compression lz4;
exception when feature_not_supported then
    raise notice 'this server has no lz4; payloads are compressed more slowly';
end $$;

-- Held to the end of the transaction, so commit order is log order and no reader can skip a late commit.
create function lock_for_append() returns void language sql as $$
    select pg_advisory_xact_lock(hashtext('busbar.log'))
$$;

create function take_append_lock() returns trigger language plpgsql as $$
begin
    perform log.lock_for_append();
    return null;
end $$;

create trigger append_lock before insert on event for each statement execute function take_append_lock();

-- Numbers an event without gaps and links it to the one before. A restored event brings its own position, time
-- and hash, which must be the ones it would get here.
create function link_event() returns trigger language plpgsql as $$
declare
    previous record;
    expected bytea;
begin
    select position, recorded_at, hash into previous from log.event order by position desc limit 1;
    new.position := coalesce(previous.position, 0) + 1;
    new.recorded_at := greatest(coalesce(new.recorded_at, clock_timestamp()), previous.recorded_at);
    expected := sha256(coalesce(previous.hash, decode(repeat('00', 32), 'hex')) || sha256(convert_to(concat_ws(E'\n',
        new.position, new.event_id, new.aggregate_type, new.stream, new.sequence, new.type, new.version,
        to_char(new.recorded_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'),
        new.ends_transaction::text, new.metadata, new.payload), 'UTF8')));
    if new.hash <> expected then
        raise exception 'event % does not continue the hash chain', new.position using errcode = 'check_violation';
    end if;
    new.hash := expected;
    perform pg_notify('busbar_log', new.type);
    return new;
end $$;

create trigger link before insert on event for each row execute function link_event();

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'the event log is append-only: % is not allowed', tg_op using errcode = 'insufficient_privilege';
end $$;

create trigger append_only before update or delete or truncate on event
    for each statement execute function refuse_change();
