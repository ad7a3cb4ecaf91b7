-- A day's vouchers are one row, since a row for each posting cost more than all the rest of a close.
-- "vouchers" is their JSON, in gzip unless this migration made it. The arrays repeat what sums need: "kinds" has an
-- element for each voucher, and the others one for each posting, with its voucher's number in "numbers".
create table journal (
    fund       text             not null,
    date       date             not null,
    version    integer          not null,
    vouchers   bytea            not null,
    kinds      text[]           not null,
    numbers    integer[]        not null,
    accounts   text[]           not null,
    amounts    numeric(20, 2)[] not null,
    quantities numeric[]        not null,
    primary key (fund, date, version),
    foreign key (fund, date, version) references closed_day
);
call make_append_only('journal');

create function require_balanced_vouchers() returns trigger language plpgsql as $$
begin
    if exists (
        select from unnest(new.numbers, new.amounts) p (number, amount)
        group by number having sum(amount) <> 0 or count(amount) < count(*) or number is null
    ) then
        raise exception 'a voucher must be stored whole and in balance' using errcode = 'check_violation';
    end if;
    return new;
end $$;
create trigger balanced before insert on journal for each row execute function require_balanced_vouchers();

insert into journal
select d.fund, d.date, d.version, convert_to(coalesce(v.vouchers, '[]'), 'UTF8'), coalesce(v.kinds, '{}'),
    coalesce(p.numbers, '{}'), coalesce(p.accounts, '{}'), coalesce(p.amounts, '{}'), coalesce(p.quantities, '{}')
from closed_day d
cross join lateral (
    select array_agg(kind order by number) as kinds, cast(json_agg(json_build_object(
        'date', date, 'number', number, 'kind', kind, 'memo', memo, 'working', working, 'clause', clause, 'inputs', inputs,
        'postings', (
            select json_agg(json_build_object('account', account, 'amount', amount, 'quantity', quantity) order by line)
            from posting p where (p.fund, p.date, p.version, p.voucher) = (v.fund, v.date, v.version, v.number))
    ) order by number) as text) as vouchers
    from voucher v where (v.fund, v.date, v.version) = (d.fund, d.date, d.version)) v
cross join lateral (
    select array_agg(voucher order by voucher, line) as numbers, array_agg(account order by voucher, line) as accounts,
        array_agg(amount order by voucher, line) as amounts, array_agg(quantity order by voucher, line) as quantities
    from posting p where (p.fund, p.date, p.version) = (d.fund, d.date, d.version)) p;

drop view current_voucher, current_posting, current_day;
drop table posting, voucher;
drop function require_whole_vouchers;

-- Likewise in gzip from now on.
alter table closed_day alter column valuation type bytea using convert_to(valuation, 'UTF8');

create view current_day as select * from closed_day d
    where not exists (select from closed_day later where later.fund = d.fund and later.date = d.date and later.version > d.version);
create view current_journal as select * from journal j
    where not exists (select from closed_day later where later.fund = j.fund and later.date = j.date and later.version > j.version);
-- A voucher's postings stand together, so its first is where its number first occurs.
create view current_posting as
    select fund, date, p.voucher, cast(p.place - array_position(numbers, p.voucher) + 1 as integer) as line,
        kinds[p.voucher] as kind, p.account, p.amount, p.quantity
    from current_journal, unnest(numbers, accounts, amounts, quantities) with ordinality p (voucher, account, amount, quantity, place);

create index on trade (scope, settle_date);
create index on confirmation (scope, settle_date);
