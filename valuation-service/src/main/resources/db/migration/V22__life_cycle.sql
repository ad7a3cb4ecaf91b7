alter table fund add column terminated_on date, add column left_on date;
alter table transfer add column claim text;

-- A raising, a disclosure, a resolution, a change of party or a liquidation, as JSON. The audit trail has each step.
create table matter (
    fund     text    not null references fund,
    kind     text    not null,
    number   integer not null,
    document text    not null,
    primary key (fund, kind, number)
);
create trigger never_deleted before delete or truncate on matter execute function refuse_change();
create trigger opinion_is_final before update on matter
    for each row when (old.kind = 'disclosure' and cast(old.document as json) ->> 'letter' is not null) execute function refuse_change();
