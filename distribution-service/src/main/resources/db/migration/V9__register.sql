-- Columns named "document" hold a record as JSON. The others beside one are copies, for keys and searches.

create table fund (
    code     text   primary key,
    revision bigint not null,
    profile  text   not null
);

create table calendar_update (
    revision bigint primary key,
    years    text   not null
);

create table index_level (
    scope    text    not null,
    code     text    not null,
    date     date    not null,
    value    numeric not null check (value > 0),
    revision bigint  not null,
    primary key (scope, code, date)
);

create table ledger_day (
    fund     text not null references fund,
    date     date not null,
    document text not null,
    version  integer not null,
    primary key (fund, date, version)
);
call make_append_only('ledger_day');

-- "loaded" is the totals and digests of the files that it was opened from.
create table register (
    fund            text    primary key references fund,
    opened_on       date    not null,
    open            boolean not null,
    applied_through date    not null,
    loaded          text    not null
);

-- What the register is made of may be discarded while it is being loaded, and never after.
create function refuse_once_open() returns trigger language plpgsql as $$
begin
    if exists (select from register where fund = old.fund and open) then
        raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
    end if;
    return old;
end $$;

create procedure make_final_once_open(target regclass) language plpgsql as $$
begin
    execute format('create trigger append_only before update or truncate on %s execute function refuse_change()', target);
    execute format('create trigger final_once_open before delete on %s for each row execute function refuse_once_open()', target);
end $$;

-- Only for holders whose name or ID number is known. "id_number" is encrypted.
create table holder (
    fund      text not null,
    holder    text not null,
    name      text,
    id_number text,
    primary key (fund, holder)
);

create table holder_change (
    fund        text    not null,
    holder      text    not null,
    date        date    not null,
    number      integer not null,
    row         integer not null,
    share_class text    not null,
    dividend    text,
    frozen      numeric(20, 2) check (frozen >= 0),
    carry       text,
    primary key (fund, holder, date, number, row)
);
create index on holder_change (fund, date) where carry is not null;
call make_final_once_open('holder_change');

-- A money fund holder's place in its class's blocks. It is never given to another.
create table holder_slot (
    fund        text    not null,
    holder      text    not null,
    share_class text    not null,
    slot        integer not null check (slot >= 0),
    channel     text    not null,
    primary key (fund, holder, share_class)
);
-- A fresh register has no statistics, and to the planner any index that starts with the fund then looks as good as
-- the right one. With another collation, each serves only the queries that are written for it.
create unique index on holder_slot (fund collate "C", share_class, slot);
call make_final_once_open('holder_slot');

-- A balance after a day's orders, in fen. The day's blocks are the previous day's with these laid over.
create table position_change (
    fund        text    not null,
    date        date    not null,
    share_class text    not null,
    slot        integer not null,
    units       bigint  not null check (units >= 0),
    unpaid      bigint  not null,
    daily       boolean not null,
    primary key (fund, date, share_class, slot)
);
call make_append_only('position_change');

-- A day is allocated again if its income changes before it closes. The highest attempt stands.
create table allocation (
    fund     text    not null,
    date     date    not null,
    attempt  integer not null,
    document text    not null,
    primary key (fund, date, attempt)
);
call make_append_only('allocation');

create table block (
    fund        text    not null,
    date        date    not null,
    share_class text    not null,
    number      integer not null,
    attempt     integer not null,
    content     bytea   not null,
    primary key (fund, date, share_class, number, attempt)
);
-- Its numbers are packed already, so compressing them costs time and saves nothing.
alter table block alter column content set storage external;
call make_final_once_open('block');

-- The last three are what had accrued on each unit when the register opened.
create table lot (
    fund           text           not null,
    number         bigint         not null,
    holder         text           not null,
    share_class    text           not null,
    channel        text           not null,
    applied        date           not null,
    confirmed      date           not null,
    nav            numeric        not null check (nav > 0),
    cumulative_nav numeric        not null,
    locked_until   date,
    units          numeric(20, 2) not null check (units > 0),
    contingent     numeric        not null,
    excess         numeric        not null,
    refundable     numeric        not null,
    primary key (fund, number)
);
create index on lot (fund collate "C", holder, share_class);
call make_final_once_open('lot');

create table lot_draw (
    fund     text           not null,
    lot      bigint         not null,
    ref      text           not null,
    date     date           not null,
    holder   text           not null,
    units    numeric(20, 2) not null check (units > 0),
    document text           not null,
    primary key (fund, lot, ref),
    foreign key (fund, lot) references lot
);
create index on lot_draw (fund, date, lot, ref);
call make_append_only('lot_draw');

create function require_drawn_within_lot() returns trigger language plpgsql as $$
begin
    if exists (
        select from lot where (fund, number) in (select fund, lot from added)
        and units < (select sum(units) from lot_draw d where d.fund = lot.fund and d.lot = lot.number)
    ) then
        raise exception 'more is drawn from a lot than it has' using errcode = 'check_violation';
    end if;
    return null;
end $$;
create trigger within_lot after insert on lot_draw referencing new table as added
    for each statement execute function require_drawn_within_lot();

create table fee_sum (
    fund        text    not null,
    share_class text    not null,
    date        date    not null,
    contingent  numeric not null,
    excess      numeric not null,
    refundable  numeric not null,
    version     integer not null,
    primary key (fund, share_class, date, version)
);
call make_append_only('fee_sum');

-- Files are not kept, as they may hold ID numbers.
create table import (
    fund   text    not null references fund,
    number integer not null,
    kind   text    not null,
    name   text    not null,
    sha256 text    not null,
    primary key (fund, number)
);
call make_append_only('import');

create table confirmation (
    fund          text    not null,
    ref           text    not null,
    import_number integer not null,
    confirm_date  date    not null,
    holder        text    not null,
    document      text    not null,
    primary key (fund, ref)
);
create index on confirmation (fund, confirm_date);

create table finding (
    fund     text    not null,
    date     date    not null,
    number   integer not null,
    document text    not null,
    primary key (fund, date, number)
);
call make_append_only('finding');

-- Valuation's latest request.
create table request (
    fund     text    primary key references fund,
    date     date    not null,
    revision bigint  not null,
    document text    not null,
    answered boolean not null
);

create table dealt_day (
    fund       text    not null,
    date       date    not null,
    terminates boolean not null,
    document   text    not null,
    primary key (fund, date)
);
call make_append_only('dealt_day');

create table reconciliation (
    fund     text not null,
    date     date not null,
    document text not null,
    version  integer not null,
    primary key (fund, date, version)
);
call make_append_only('reconciliation');

create table dividend (
    fund     text    not null references fund,
    number   integer not null,
    document text    not null,
    primary key (fund, number)
);

create table entitlement (
    fund        text    not null,
    plan        integer not null,
    holder      text    not null,
    share_class text    not null,
    document    text    not null,
    primary key (fund, plan, holder, share_class)
);
call make_append_only('entitlement');

create table meeting (
    fund text not null references fund,
    date date not null,
    primary key (fund, date)
);

create table snapshot (
    fund       text           not null,
    date       date           not null,
    occasion   text           not null,
    units      numeric(20, 2) not null,
    keep_until date,
    clause     text           not null,
    primary key (fund, date, occasion)
);
call make_append_only('snapshot');
