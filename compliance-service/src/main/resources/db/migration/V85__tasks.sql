-- Lists across funds filter and show by these, and a profile is too long to parse for each fund.
alter table fund
    add column name text generated always as (cast(replace(profile, '\u0000', '\u0020') as json) ->> 'name') stored,
    add column manager text
        generated always as (cast(replace(profile, '\u0000', '\u0020') as json) ->> 'manager') stored;

create table owed_duty (
    for_fund text not null,
    duty text not null,
    subject text not null,
    position text collate "C" not null,
    roles text not null,
    ended_by text not null,
    task text not null,
    primary key (for_fund, duty, subject)
);
create index on owed_duty (position);
comment on table owed_duty is 'Working state: the duties that were open or overdue at the last sweep of each fund.';

delete from sweep;
