-- Triggers run with the writer's search path, on which a service could put a clock or a hash function of its own.
alter function lock_for_append() set search_path = pg_catalog, pg_temp;
alter function link_event() set search_path = pg_catalog, pg_temp;
