create table unsigned_day (
    for_fund text not null,
    date date not null,
    primary key (for_fund, date)
);
comment on table unsigned_day is 'Working state: the days with a review and no publication, so that none is searched for.';

create function note_unsigned_day() returns trigger language plpgsql as $$
begin
    if exists (select from publication where (fund, date, version) = (new.fund, new.date, new.version)) then
        delete from unsigned_day where (for_fund, date) = (new.fund, new.date);
    else
        insert into unsigned_day (for_fund, date) values (new.fund, new.date) on conflict do nothing;
    end if;
    return null;
end $$;
create trigger notes_unsigned_day after insert on review for each row execute function note_unsigned_day();
create trigger notes_unsigned_day after insert on publication for each row execute function note_unsigned_day();

insert into unsigned_day (for_fund, date)
select distinct fund, date from review r
where not exists (select from publication p where (p.fund, p.date) = (r.fund, r.date) and p.version >= r.version);

create table sign_off (
    for_fund text not null,
    date date not null,
    id text not null,
    review integer not null,
    started_by text not null,
    status text not null check (status in ('waiting', 'signed_off', 'refused')),
    code text,
    detail text,
    primary key (for_fund, date, id)
);
create index on sign_off (id, for_fund, date);
create index on sign_off (id) where status = 'waiting';
comment on table sign_off is 'Working state: how far a sign-off of many days is. The publications are the record.';

create table held_securities (
    for_fund text primary key,
    date date not null,
    version integer not null,
    securities text[] not null,
    quantities numeric[] not null,
    amounts numeric[] not null
);
comment on table held_securities is 'Working state: what each fund held at its last close, copied out for the search.';

create index on reconciliation_break (fund) where open;
create index on trade (scope, counterparty, date) where counterparty is not null;
create index on event (scope, counterparty, date) where counterparty is not null;
