create table fund (
    code           text primary key,
    name           text not null,
    manager        text not null,
    custodian      text not null,
    registrar      text,
    effective_date date not null,
    table_name     text,
    opening_date   date,
    closed_through date,
    check ((opening_date is null) = (closed_through is null) and closed_through >= opening_date)
);

-- "terms" is JSON with the template filled in, so that a later release's templates change no fund.
create table terms_version (
    fund           text        not null references fund,
    number         integer     not null,
    effective_from date        not null,
    source         text        not null,
    terms          text        not null,
    proposed_by    text        not null,
    proposed_at    timestamptz not null,
    approved_by    text check (approved_by <> proposed_by),
    approved_at    timestamptz,
    primary key (fund, number)
);
create trigger approved_is_final before update or delete on terms_version
    for each row when (old.approved_by is not null) execute function refuse_change();

-- The bundled years are in the program; these two hold what operators add.
create table calendar_year (
    calendar text    not null,
    year     integer not null,
    closed   date[]  not null,
    open     date[]  not null,
    primary key (calendar, year)
);
call make_append_only('calendar_year');

create table calendar_change (
    calendar text    not null,
    date     date    not null,
    number   bigint generated always as identity,
    open     boolean not null,
    reason   text    not null,
    primary key (calendar, date, number)
);
call make_append_only('calendar_change');

create table import (
    scope       text        not null,
    number      integer     not null,
    kind        text        not null,
    name        text        not null,
    sha256      text        not null,
    content     bytea       not null,
    received_by text        not null,
    received_at timestamptz not null,
    primary key (scope, number)
);
call make_append_only('import');

create table withdrawal (
    scope          text    not null,
    number         integer not null,
    withdrawn_rows integer not null,
    primary key (scope, number),
    foreign key (scope, number) references import
);
call make_append_only('withdrawal');

-- In each table of inputs, "source" names the import and the row that a fact came from.

create table security (
    scope          text  not null,
    security       text  not null,
    name           text  not null,
    kind           text  not null,
    market         text  not null,
    currency       text  not null,
    issuer         text,
    rating         text,
    rate_pct       numeric,
    frequency      integer,
    day_basis      integer,
    interest_start date,
    maturity       date,
    fund_type      text,
    listing        text,
    manager        text,
    custodian      text,
    source         jsonb not null,
    primary key (scope, security)
);

create table price (
    scope    text    not null,
    security text    not null,
    type     text    not null,
    date     date    not null,
    value    numeric not null check (value > 0 or type = 'income_per_10k'),
    currency text,
    source   jsonb   not null,
    primary key (scope, security, type, date)
);

create table fx_rate (
    scope    text    not null,
    currency text    not null,
    date     date    not null,
    rate     numeric not null check (rate > 0),
    source   jsonb   not null,
    primary key (scope, currency, date)
);

create table corporate_action (
    scope          text    not null,
    ex_date        date    not null,
    security       text    not null,
    cash_per_unit  numeric not null,
    bonus_per_unit numeric not null,
    pay_date       date    not null,
    source         jsonb   not null,
    primary key (scope, ex_date, security)
);

create table trade (
    scope             text           not null references fund,
    ref               text           not null,
    date              date           not null,
    security          text           not null,
    side              text           not null,
    quantity          numeric        not null check (quantity > 0),
    amount            numeric(20, 2) not null,
    fees              numeric(20, 2) not null,
    interest          numeric(20, 2),
    settle_date       date           not null check (settle_date >= date),
    counterparty      text,
    settlement_method text,
    source            jsonb          not null,
    primary key (scope, ref)
);
create index on trade (scope, date);

create table confirmation (
    scope        text           not null references fund,
    ref          text           not null,
    apply_date   date           not null,
    confirm_date date           not null,
    settle_date  date           not null,
    share_class  text           not null,
    business     text           not null,
    units        numeric(20, 2) not null check (units > 0),
    amount       numeric(20, 2) not null,
    fee_to_fund  numeric(20, 2) not null,
    holder       text,
    source       jsonb          not null,
    primary key (scope, ref)
);
create index on confirmation (scope, confirm_date);

create table fee_payment (
    scope  text           not null references fund,
    ref    text           not null,
    date   date           not null,
    fee    text           not null,
    amount numeric(20, 2) not null check (amount > 0),
    source jsonb          not null,
    primary key (scope, ref)
);
create index on fee_payment (scope, date);
