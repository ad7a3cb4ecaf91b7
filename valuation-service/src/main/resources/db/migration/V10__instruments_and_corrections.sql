alter table security add column details jsonb;
alter table trade add column effect text, add column currency text, add column settle_rate numeric;
alter table corporate_action add column details jsonb;
alter table price drop constraint price_check;
alter table price add check (value > 0 or type in ('income_per_10k', 'dividend_yield', 'discount'));

create table event (
    scope           text           not null references fund,
    ref             text           not null,
    date            date           not null,
    kind            text           not null,
    security        text           not null,
    quantity        numeric        not null,
    to_security     text           not null,
    to_quantity     numeric        not null,
    amount          numeric(20, 2) not null,
    fees            numeric(20, 2) not null,
    cash            numeric(20, 2) not null,
    currency        text           not null,
    settle_date     date           not null,
    order_ref       text           not null,
    rate_pct        numeric        not null,
    collateral_kind text           not null,
    source          jsonb          not null,
    primary key (scope, ref)
);
create index on event (scope, date);

-- Columns named "document" hold a record as JSON. The others beside one are copies, for keys and searches.
create table adjustment (
    fund     text    not null references fund,
    number   integer not null,
    date     date    not null,
    through  date    not null,
    approved boolean not null,
    document text    not null,
    primary key (fund, number)
);
create trigger approved_is_final before update or delete on adjustment
    for each row when (old.approved) execute function refuse_change();

-- A restated day is a higher version of it, with vouchers of its own. "recorded_at" is absent for days that were
-- closed before it was kept.
alter table review drop constraint review_fund_date_fkey;
alter table publication drop constraint publication_fund_date_fkey;
alter table posting drop constraint posting_fund_date_voucher_fkey;
alter table voucher drop constraint voucher_fund_date_fkey;
alter table closed_day add column version integer not null default 1, add column recorded_at timestamptz,
    drop constraint closed_day_pkey, add primary key (fund, date, version);
alter table voucher add column version integer not null default 1,
    drop constraint voucher_pkey, add primary key (fund, date, version, number),
    add foreign key (fund, date, version) references closed_day;
alter table posting add column version integer not null default 1,
    drop constraint posting_pkey, add primary key (fund, date, version, voucher, line),
    add foreign key (fund, date, version, voucher) references voucher;
alter table review add column version integer not null default 1,
    add foreign key (fund, date, version) references closed_day;
alter table publication add column version integer not null default 1,
    drop constraint publication_pkey, add primary key (fund, date, version),
    add foreign key (fund, date, version) references closed_day;

create view current_day as select * from closed_day d
    where not exists (select from closed_day later where later.fund = d.fund and later.date = d.date and later.version > d.version);
create view current_voucher as select v.* from voucher v join current_day using (fund, date, version);
create view current_posting as select p.* from posting p join current_day using (fund, date, version);

-- "carried_on" is the last close when it was applied. "carried_from" is that day as it should have been, for an error
-- that restates nothing and that the next close books.
create table restatement (
    fund          text    not null references fund,
    number        integer not null,
    document      text    not null,
    applied_order integer,
    carried_on    date,
    carried_from  text,
    primary key (fund, number)
);
create trigger applied_is_final before update or delete on restatement
    for each row when (old.applied_order is not null) execute function refuse_change();

create table reconciliation_break (
    fund     text    not null references fund,
    number   integer not null,
    open     boolean not null,
    document text    not null,
    primary key (fund, number)
);
