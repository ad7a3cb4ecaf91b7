-- Every table either has triggers that guard it against UPDATE, DELETE and TRUNCATE, or has a comment that begins
-- "Working state:" and says why it may change. Each service's GuardsTest finds a table that has neither.

-- A stored document as JSON. PostgreSQL reads no JSON with a NUL.
create function stored_json(document text) returns jsonb language sql immutable
    return cast(replace(document, '\u0000', '\u0020') as jsonb);

-- For a row that is final but for a part. The trigger's arguments name the columns, and the properties of the column
-- "document", that may still change.
create function refuse_other_changes() returns trigger language plpgsql as $$
declare
    was jsonb := to_jsonb(old);
    would_be jsonb := to_jsonb(new);
begin
    if was - 'document' - tg_argv <> would_be - 'document' - tg_argv
        or stored_json(was ->> 'document') - tg_argv <> stored_json(would_be ->> 'document') - tg_argv then
        raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
    end if;
    return new;
end $$;

create procedure make_never_deleted(target regclass) language plpgsql as $$
begin
    execute format(
        'create trigger never_deleted before delete or truncate on %s execute function refuse_change()', target);
end $$;

-- A session's temporary tables are found before all others. A guard that reads a table must find the real one.
create procedure ignore_temporary_tables(guard regprocedure) language plpgsql as $$
begin
    execute format('alter function %s set search_path = %I, pg_temp', guard, current_schema());
end $$;

comment on table outbox is 'Working state: a message is deleted once it is delivered.';
comment on table calendar_catch_up is 'Working state: a row is deleted once its fund has been worked through.';
comment on table idempotent_request is 'Working state: a key is deleted when it has expired.';
