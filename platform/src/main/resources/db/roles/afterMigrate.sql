-- Flyway runs this as the tables' owner after every migration run, also one that had nothing to do. It lets the
-- service's role read and write rows. That role cannot truncate, alter or drop a table, or turn off a trigger.
do $$
declare
    service text := trim($name$ ${service_role} $name$);
    lacking record;
begin
    if pg_has_role(service, current_user, 'member') then
        raise warning 'The service signs in as %, which can drop the guards of its tables. Set TUOGUAN_DB_OWNER.', service;
        return;
    end if;
    -- Of two grants on one table at once, one fails.
    perform pg_advisory_xact_lock(hashtextextended('rights of the service', 0));
    if not has_schema_privilege(service, current_schema(), 'usage') then
        execute format('grant usage on schema %I to %I', current_schema(), service);
    end if;
    for lacking in
        select cast(c.oid as regclass) as target, privilege
        from pg_class c, unnest(case
            when c.relkind = 'S' then array['usage', 'select']
            when c.relkind = 'v' or c.relname = 'flyway_schema_history' then array['select']
            else array['select', 'insert', 'update', 'delete'] end) privilege
        where c.relnamespace = cast(current_schema() as regnamespace) and c.relkind in ('r', 'p', 'v', 'S')
            and pg_has_role(c.relowner, 'usage')
            and not case c.relkind
                when 'S' then has_sequence_privilege(service, c.oid, privilege)
                else has_table_privilege(service, c.oid, privilege) end
    loop
        execute format('grant %s on %s to %I', lacking.privilege, lacking.target, service);
    end loop;
end $$;
