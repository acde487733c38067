-- What the roles of deploy/roles.sql may do with the log. Run by `migrate`, as the log's owner, each time.
grant usage on schema log to busbar_service;
grant select on all tables in schema log to busbar_service;

-- The database alone gives an event its position, time and hash.
grant insert (event_id, aggregate_type, stream, sequence, type, version, ends_transaction, metadata, payload)
    on log.event to busbar_service;

-- A restore brings those three with it. No service has this role but while one runs.
grant insert (position, recorded_at, hash) on log.event to busbar_restore;
