-- By how much each version of a day moved a fund's quantity of a security. It is an index to the journal, whose arrays
-- cannot be searched by security.
create table security_movement (
    security text    not null,
    fund     text    not null,
    date     date    not null,
    version  integer not null,
    quantity numeric not null,
    primary key (security, fund, date, version)
);
call make_append_only('security_movement');

create function movements_among(accounts text[], quantities numeric[]) returns table (security text, quantity numeric)
language sql immutable as $$
    select split_part(p.account, ':', 2), sum(p.quantity)
    from (select unnest(accounts), unnest(quantities)) p (account, quantity)
    where p.quantity is not null and (starts_with(p.account, '1') or starts_with(p.account, '3102.04'))
    group by 1
$$;

create function note_movements() returns trigger language plpgsql as $$
begin
    insert into security_movement (security, fund, date, version, quantity)
    select m.security, new.fund, new.date, new.version, m.quantity from movements_among(new.accounts, new.quantities) m;
    return new;
end $$;
-- It comes first, so that no day is stored between it and the filling. Before the insert, the arrays are not yet packed.
create trigger moves_securities before insert on journal for each row execute function note_movements();

insert into security_movement (security, fund, date, version, quantity)
select m.security, j.fund, j.date, j.version, m.quantity from journal j, movements_among(j.accounts, j.quantities) m;

create index on security (scope) where kind in ('restricted_stock', 'unlisted_stock');
