alter table close_run
    add column require_prices boolean not null default false,
    add column trace          text    not null default '';
