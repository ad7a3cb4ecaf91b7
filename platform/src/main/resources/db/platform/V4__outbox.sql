create sequence outbox_number;

-- A row is deleted once its receiver has taken it. "due_at" is both the next try and the lease of the present one.
create table outbox (
    scope      text        not null,
    number     bigint      not null,
    path       text        not null,
    receiver   text        generated always as (split_part(path, '/', 2)) stored,
    body       text        not null,
    attempts   integer     not null default 0,
    last_error text,
    due_at     timestamptz not null default now(),
    primary key (scope, number)
);
