-- "valuation" is the whole day as JSON. "summary" repeats its classes and notes, so that lists need not read it.
create table closed_day (
    fund      text not null references fund,
    date      date not null,
    summary   text not null,
    valuation text not null,
    primary key (fund, date)
);
call make_append_only('closed_day');

create table voucher (
    fund    text    not null,
    date    date    not null,
    number  integer not null,
    kind    text    not null,
    memo    text    not null,
    working text    not null,
    clause  text,
    inputs  jsonb   not null,
    primary key (fund, date, number),
    foreign key (fund, date) references closed_day
);
call make_append_only('voucher');

create table posting (
    fund     text           not null,
    date     date           not null,
    voucher  integer        not null,
    line     integer        not null,
    account  text           not null,
    amount   numeric(20, 2) not null,
    quantity numeric,
    primary key (fund, date, voucher, line),
    foreign key (fund, date, voucher) references voucher
);
call make_append_only('posting');

-- A voucher's postings arrive in one statement, from line 1. So it balances, and cannot be added to afterwards.
create function require_whole_vouchers() returns trigger language plpgsql as $$
begin
    if exists (select from added group by fund, date, voucher having sum(amount) <> 0 or min(line) <> 1) then
        raise exception 'a voucher must be stored whole and in balance' using errcode = 'check_violation';
    end if;
    return null;
end $$;
create trigger whole_vouchers after insert on posting referencing new table as added
    for each statement execute function require_whole_vouchers();

create table close_run (
    fund           text    not null references fund,
    number         integer not null,
    through        date    not null,
    status         text    not null,
    days           integer not null,
    days_closed    integer not null,
    closed_through date    not null,
    problem        text,
    started_by     text    not null,
    primary key (fund, number)
);
create index on close_run (fund, number) where status = 'running';

create table review (
    fund          text        not null,
    date          date        not null,
    number        integer     not null,
    result        text        not null,
    import_number integer     not null,
    submitted_by  text        not null,
    submitted_at  timestamptz not null,
    primary key (fund, date, number),
    foreign key (fund, date) references closed_day,
    foreign key (fund, import_number) references import
);
call make_append_only('review');

create table publication (
    fund         text        not null,
    date         date        not null,
    content      text        not null,
    published_by text        not null,
    published_at timestamptz not null,
    primary key (fund, date),
    foreign key (fund, date) references closed_day
);
call make_append_only('publication');
