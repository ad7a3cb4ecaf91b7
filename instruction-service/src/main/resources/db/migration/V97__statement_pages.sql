-- The pages of camt.053 statements that have come, so that one which has not can be named.
create table statement_page (
    fund     text    not null,
    currency text    not null,
    date     date    not null,
    id       text    not null,
    number   integer not null,
    last     boolean not null,
    primary key (fund, currency, date, id, number)
);

call make_append_only('statement_page');
