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

create table books (
    fund     text primary key references fund,
    document text not null
);

create table mandate (
    fund      text    not null references fund,
    number    integer not null,
    confirmed boolean not null,
    document  text    not null,
    primary key (fund, number)
);
create trigger confirmed_is_final before update or delete on mandate
    for each row when (old.confirmed) execute function refuse_change();

create table attachment (
    fund    text  not null references fund,
    id      text  not null,
    content bytea not null,
    primary key (fund, id)
);
call make_append_only('attachment');

-- Only the two triggers below move "balance" and "reserved".
create table account (
    fund     text           not null references fund,
    currency text           not null,
    sandbox  boolean        not null,
    document text           not null,
    balance  numeric(20, 2) not null,
    reserved numeric(20, 2) not null default 0,
    primary key (fund, currency),
    constraint never_overdrawn check (0 <= reserved and reserved <= balance)
);

-- The key is why nothing is paid twice: an instruction's entry has its end-to-end id as "ref".
create table cash_entry (
    fund     text           not null,
    currency text           not null,
    ref      text           not null,
    date     date           not null,
    amount   numeric(20, 2) not null,
    primary key (fund, currency, ref),
    foreign key (fund, currency) references account
);
call make_append_only('cash_entry');

create function move_balance() returns trigger language plpgsql as $$
begin
    update account set balance = balance + new.amount where fund = new.fund and currency = new.currency;
    return null;
end $$;
create trigger moves_balance after insert on cash_entry for each row execute function move_balance();

-- "retry_at" is both when it is next vetted and the lease of the present try.
create table instruction (
    fund          text           not null references fund,
    number        integer        not null,
    ref           text           not null,
    end_to_end_id text           not null unique,
    kind          text           not null,
    currency      text           not null,
    amount        numeric(20, 2) not null,
    pay_date      date           not null,
    settles       text           not null,
    state         text           not null,
    with_bank     boolean        not null,
    reserved      numeric(20, 2) not null check (reserved >= 0),
    retry_at      timestamptz,
    document      text           not null,
    primary key (fund, number),
    unique (fund, ref)
);
create index on instruction (fund, pay_date);
create index on instruction (fund, settles);
create index on instruction (retry_at) where retry_at is not null;
create index on instruction (state) where state = 'released';
create trigger ended_is_final before update or delete on instruction
    for each row when (old.state in ('rejected', 'executed', 'returned', 'withdrawn')) execute function refuse_change();

create function move_reserved() returns trigger language plpgsql as $$
begin
    if new.reserved <> coalesce(old.reserved, 0) then
        update account set reserved = reserved + new.reserved - coalesce(old.reserved, 0)
        where fund = new.fund and currency = new.currency;
        if not found then
            raise exception 'fund % has no % account', new.fund, new.currency;
        end if;
    end if;
    return null;
end $$;
create trigger moves_reserved after insert or update on instruction for each row execute function move_reserved();

create table event (
    fund        text        not null references fund,
    id          integer     not null,
    instruction integer     not null,
    ref         text        not null,
    state       text        not null,
    at          timestamptz not null,
    primary key (fund, id)
);
call make_append_only('event');

create table dispatch (
    fund        text    not null,
    instruction integer not null,
    attempt     integer not null,
    message     text    not null,
    primary key (fund, instruction, attempt),
    foreign key (fund, instruction) references instruction
);
call make_append_only('dispatch');

create table statement (
    fund     text  not null,
    currency text  not null,
    sha256   text  not null,
    content  bytea not null,
    primary key (fund, currency, sha256),
    foreign key (fund, currency) references account
);
call make_append_only('statement');

create table bank_entry (
    fund     text not null,
    currency text not null,
    ref      text not null,
    date     date not null,
    open     boolean not null,
    match    text not null,
    document text not null,
    primary key (fund, currency, ref),
    foreign key (fund, currency) references account
);
create index on bank_entry (fund, date);

create table bank_balance (
    fund     text           not null,
    currency text           not null,
    date     date           not null,
    balance  numeric(20, 2) not null,
    primary key (fund, currency, date),
    foreign key (fund, currency) references account
);

-- The sandbox bank's own record. Nothing here stops a second payment, so that one would show.
create table sandbox_payment (
    end_to_end_id text    not null,
    attempt       integer not null,
    outcome       text    not null,
    primary key (end_to_end_id, attempt)
);
