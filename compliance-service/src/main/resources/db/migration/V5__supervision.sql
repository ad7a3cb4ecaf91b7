-- "family" is the manager's name without spaces. Limits reach across a manager's funds, so it is what writers lock.
create table fund (
    code     text primary key,
    family   text   not null,
    revision bigint not null,
    profile  text   not null,
    last_day date
);
create index on fund (family);

create table calendar_update (
    revision bigint primary key,
    years    text not null
);

create table security (
    scope    text   not null,
    security text   not null,
    revision bigint not null,
    item     text   not null,
    primary key (scope, security)
);

create table snapshot (
    fund      text    not null references fund,
    date      date    not null,
    version   integer not null,
    portfolio text    not null,
    primary key (fund, date, version)
);
call make_append_only('snapshot');

create table judgement (
    fund    text    not null references fund,
    date    date    not null,
    number  integer not null,
    content text    not null,
    primary key (fund, date, number)
);
call make_append_only('judgement');

-- "state" follows from the judgements, and is rewritten when they change. The audit trail has each change.
create table breach (
    fund      text    not null references fund,
    number    integer not null,
    state     text    not null,
    withdrawn boolean not null,
    primary key (fund, number)
);

create table letter (
    fund   text    not null,
    breach integer not null,
    number integer not null,
    kind   text    not null,
    date   date    not null,
    text   text    not null,
    author text    not null,
    page   text,
    primary key (fund, breach, number),
    foreign key (fund, breach) references breach
);
call make_append_only('letter');

create table list_version (
    fund          text    not null references fund,
    number        integer not null,
    list          text    not null,
    content       text    not null,
    sent_by       text    not null,
    confirmed_by  text check (confirmed_by <> sent_by),
    in_force_from date,
    primary key (fund, number)
);
create trigger confirmed_is_final before update or delete on list_version
    for each row when (old.confirmed_by is not null) execute function refuse_change();

-- A correction is a row with a higher number.
create table fact (
    scope     text   not null,
    about     text   not null,
    subject   text   not null,
    attribute text   not null,
    date      date   not null,
    number    bigint not null,
    value     text   not null,
    primary key (scope, about, subject, attribute, date, number)
);
call make_append_only('fact');

create table outside_statement (
    family    text   not null,
    date      date   not null,
    number    bigint not null,
    statement text   not null,
    primary key (family, date, number)
);
call make_append_only('outside_statement');

create sequence import_number;

create table accepted_order (
    fund      text    not null references fund,
    ref       text    not null,
    number    bigint generated always as identity,
    date      date    not null,
    request   text    not null,
    item      text    not null,
    answer    text    not null,
    cancelled boolean not null default false,
    primary key (fund, ref)
);
create index on accepted_order (fund, date);

create table attestation (
    fund     text    not null references fund,
    number   integer not null,
    check_id text    not null,
    date     date    not null,
    complied boolean not null,
    note     text    not null,
    author   text    not null,
    primary key (fund, number)
);
call make_append_only('attestation');
