-- Cash that the instruction service says has moved. "claims" is the fee payment or trade that stands for it in the books.
create table movement (
    scope   text    not null references fund,
    ref     text    not null,
    date    date    not null,
    content text    not null,
    claims  text,
    booked  boolean not null,
    primary key (scope, ref)
);
create index on movement (scope, claims);
call make_append_only('movement');

create table transfer (
    scope    text           not null references fund,
    ref      text           not null,
    date     date           not null,
    kind     text           not null,
    currency text           not null,
    amount   numeric(20, 2) not null,
    memo     text           not null,
    source   jsonb          not null,
    primary key (scope, ref)
);
create index on transfer (scope, date);
