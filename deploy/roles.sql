-- Run once, by a superuser, in Busbar's database. Then give each role that logs in a password.

-- Owns the log and runs its migrations. No service signs in as it.
create role busbar_log login;
create schema log authorization busbar_log;

-- `migrate` grants these two their rights on the log: to read and append, and to restore.
create role busbar_service;
create role busbar_restore;

create role busbar_registration login in role busbar_service;
create role busbar_dispatch login in role busbar_service;
create role busbar_settlement login in role busbar_service;

create schema registration authorization busbar_registration;
create schema dispatch authorization busbar_dispatch;
create schema settlement authorization busbar_settlement;

revoke all on schema public from public;

do $$
begin
    execute format('revoke all on database %I from public', current_database());
    execute format('grant connect on database %I to busbar_log, busbar_service', current_database());
end $$;
