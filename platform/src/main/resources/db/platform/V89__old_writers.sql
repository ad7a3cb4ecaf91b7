-- During a rollout, replicas of the previous release run on the new schema. A migration that they cannot safely write to
-- begins with "call refuse_writers_before(N)", and its release connects as "tuoguan/N" (the platform's settings).
-- Releases that gave no number connect under the driver's own name, and count as 0. Other programs are not affected.

create function refuse_old_writer() returns trigger language plpgsql as $$
declare
    writer text := current_setting('application_name');
begin
    if writer = 'tuoguan/' || tg_argv[0] then
        return null;
    end if;
    if writer = 'vertx-pg-client' or substring(writer from '^tuoguan/(\d+)$')::numeric < tg_argv[0]::numeric then
        -- Every release takes this state for a database that is away: it answers 503, and leaves its work for later.
        raise exception 'the schema is too new for this release to write to %', tg_table_name
            using errcode = 'cannot_connect_now';
    end if;
    return null;
end $$;

create procedure refuse_writers_before(generation integer) language plpgsql as $$
declare
    target regclass;
begin
    for target in
        select oid from pg_class
        where relnamespace = to_regnamespace(quote_ident(current_schema())) and relkind in ('r', 'p')
            and relname <> 'flyway_schema_history' and pg_has_role(relowner, 'usage')
    loop
        execute format(
            'create or replace trigger old_writers before insert or update or delete on %s '
            'for each statement execute function refuse_old_writer(%s)', target, generation);
    end loop;
end $$;

-- Release 1 books every amount on its due date, and knows nothing of open items.
call refuse_writers_before(1);
