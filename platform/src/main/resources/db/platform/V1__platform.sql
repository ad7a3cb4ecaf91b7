-- A "scope" is a fund's code, or '*' for what all funds share. It leads every key.

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
end $$;

create procedure make_append_only(target regclass) language plpgsql as $$
begin
    execute format(
        'create trigger append_only before update or delete or truncate on %s '
        'for each statement execute function refuse_change()', target);
end $$;

create table audit_entry (
    scope         text        not null,
    number        integer     not null check (number > 0),
    at            timestamptz not null,
    actor         text        not null,
    action        text        not null,
    detail        text        not null,
    previous_hash text        not null,
    hash          text        not null,
    primary key (scope, number)
);
call make_append_only('audit_entry');

create table idempotent_request (
    scope       text not null,
    actor       text not null,
    key         text not null,
    fingerprint text not null,
    response    text not null,
    primary key (scope, actor, key)
);
