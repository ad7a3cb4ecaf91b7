create table index_level (
    scope  text    not null,
    code   text    not null,
    date   date    not null,
    value  numeric not null check (value > 0),
    source jsonb   not null,
    primary key (scope, code, date)
);

alter table close_run add column waiting_for text;

-- What the register was last asked about a day, and its latest answer. "settles_by" is when the last of its cash moves.
create table register_day (
    fund       text    not null references fund,
    date       date    not null,
    close      integer not null,
    request    bigint  not null,
    answer     text,
    source     jsonb,
    settles_by date,
    primary key (fund, date)
);
create index on register_day (fund, settles_by);

-- Funds that were opened before the distribution service existed. The next start tells it of them.
create table unannounced (fund text primary key references fund);
insert into unannounced select code from fund where opening_date is not null;
