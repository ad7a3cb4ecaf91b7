create table terms_draft (
    fund     text not null references fund,
    author   text not null,
    source   text not null,
    based_on integer,
    primary key (fund, author)
);
comment on table terms_draft is 'Working state: terms that a person is editing, which govern nothing until proposed and approved.';
