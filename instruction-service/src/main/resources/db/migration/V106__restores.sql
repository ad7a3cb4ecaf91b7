-- A restored database has forgotten the payments that were made since its point in time. So it must notice by itself
-- that it has been restored, and hold all payments until people have compared it with the bank.

-- Where the database has run. The last row is where it was last seen.
create table database_origin (
    number       integer primary key,
    server       text        not null,
    timeline     integer     not null,
    cluster_name text        not null,
    noted_at     timestamptz not null default now()
);
call make_append_only('database_origin');

-- A copy that is loaded from a dump has another "server". One that is recovered from the log has a later timeline.
-- So has a standby that took over, which is told apart by having followed the primary while that still wrote.
create view present_origin as
select concat_ws('/', (select system_identifier from pg_control_system()),
        (select oid from pg_database where datname = current_database()),
        cast(cast('database_origin' as regclass) as oid)) as server,
    cast(cast('x' || left(pg_walfile_name(pg_current_wal_lsn()), 8) as bit(32)) as integer) as timeline,
    current_setting('cluster_name') as cluster_name,
    coalesce(pg_last_wal_receive_lsn() is not null
        and pg_last_xact_replay_timestamp() > pg_postmaster_start_time()
        and current_setting('synchronous_standby_names') <> ''
        and current_setting('recovery_min_apply_delay') = '0'
        and concat(current_setting('recovery_target'), current_setting('recovery_target_time'),
            current_setting('recovery_target_name'), current_setting('recovery_target_xid'),
            current_setting('recovery_target_lsn')) = '', false) as took_over;

-- It has a row while the database is not where it was last seen.
create view unnoted_origin as
select coalesce(seen.number, 0) + 1 as number, present.server, present.timeline, present.cluster_name,
    seen.number is not null and not (present.took_over and (present.server, present.timeline, present.cluster_name)
        = (seen.server, seen.timeline + 1, seen.cluster_name)) as restored
from present_origin present left join (select * from database_origin order by number desc limit 1) seen on true
where (present.server, present.timeline) is distinct from (seen.server, seen.timeline);

-- "since" is the first day whose payments may have been forgotten. The columns from "file" on are of the bank's list.
create table restore (
    number      integer primary key,
    noticed_at  timestamptz not null,
    noticed_by  text        not null,
    reason      text,
    since       date        not null,
    file        text,
    sha256      text,
    content     bytea,
    payments    integer,
    total       numeric(20, 2),
    listed_by   text,
    approved_by text check (approved_by is null or listed_by is not null and approved_by <> listed_by),
    approved_at timestamptz
);
call make_never_deleted('restore');
create trigger approved_is_final before update on restore
    for each row when (old.approved_by is not null) execute function refuse_change();

create table listed_payment (
    fund          text           not null references fund,
    end_to_end_id text           not null,
    restore       integer        not null references restore,
    currency      text           not null,
    date          date           not null,
    amount        numeric(20, 2) not null check (amount > 0),
    payee         text           not null,
    primary key (fund, end_to_end_id, restore)
);
create function refuse_once_approved() returns trigger language plpgsql as $$
begin
    if exists (select from restore where number = old.restore and approved_by is not null) then
        raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
    end if;
    return old;
end $$;
call ignore_temporary_tables('refuse_once_approved()');
create trigger append_only before update or truncate on listed_payment execute function refuse_change();
create trigger final_once_approved before delete on listed_payment for each row execute function refuse_once_approved();

-- A supervisor's word that an instruction is not this listed payment, although it has its amount.
create table other_payment (
    fund          text    not null,
    instruction   integer not null,
    end_to_end_id text    not null,
    primary key (fund, instruction, end_to_end_id),
    foreign key (fund, instruction) references instruction
);
call make_append_only('other_payment');

create view payment_hold as
select exists (select from restore where approved_by is null) or exists (select from unnoted_origin where restored) as held;

-- What the bank has received, and no instruction here has taken to it.
create view forgotten_payment as
select distinct on (p.fund, p.end_to_end_id) p.* from listed_payment p
where not exists (
    select from instruction i
    where i.end_to_end_id = p.end_to_end_id and (i.with_bank or i.state in ('executed', 'returned')))
order by p.fund, p.end_to_end_id, p.restore desc;

-- The open instructions that may be one of those. One that is sent again has a new id, and is known by its amount.
create view possible_repeat as
select i.fund, i.number, i.ref, i.state, p.end_to_end_id, i.end_to_end_id = p.end_to_end_id as certain
from forgotten_payment p join instruction i on i.fund = p.fund
where i.state not in ('executed', 'rejected', 'returned', 'withdrawn') and not i.with_bank and i.kind <> 'sale'
    and (i.end_to_end_id = p.end_to_end_id or (i.currency, i.amount) = (p.currency, p.amount) and not exists (
        select from other_payment o where (o.fund, o.instruction, o.end_to_end_id) = (i.fund, i.number, p.end_to_end_id)));

-- An instruction that turns out to be a forgotten payment takes the id under which the bank knows that.
create function refuse_unless_listed() returns trigger language plpgsql as $$
begin
    if not exists (select from listed_payment where fund = new.fund and end_to_end_id = new.end_to_end_id) then
        raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
    end if;
    return new;
end $$;
call ignore_temporary_tables('refuse_unless_listed()');
drop trigger id_is_final on instruction;
create trigger id_is_final before update on instruction
    for each row when (new.end_to_end_id <> old.end_to_end_id) execute function refuse_unless_listed();

-- Holds payments, and returns the restore's number. A restore that is not yet reconciled loses its list, which is out
-- of date. Nothing is released during a hold, so the last payment that is remembered comes before what is forgotten.
create function declare_restore(declared_by text, why text, no_later_than date) returns integer language plpgsql as $$
declare
    open_one integer;
    first_day date;
begin
    perform pg_advisory_xact_lock(hashtextextended('*', 0));
    select coalesce(least(no_later_than, max(latest.pay_date)),
            (select cast(min(noted_at) at time zone 'Asia/Shanghai' as date) from database_origin), current_date)
        into first_day
    from account a, lateral (
        select pay_date from instruction
        where fund = a.fund and currency = a.currency and state in ('released', 'executed') and kind <> 'sale'
        order by pay_date desc limit 1) latest
    where not a.sandbox;
    update restore set since = least(since, first_day), file = null, sha256 = null, content = null, payments = null,
        total = null, listed_by = null
    where approved_by is null returning number into open_one;
    if open_one is not null then
        delete from listed_payment where restore = open_one;
        return open_one;
    end if;
    insert into restore (number, noticed_at, noticed_by, reason, since)
    select coalesce(max(number), 0) + 1, now(), declared_by, why, first_day from restore returning number into open_one;
    return open_one;
end $$;

-- Notes where the database now runs, and returns whether it has been restored since that was last noted.
create function note_origin() returns boolean language plpgsql as $$
declare
    moved record;
begin
    if not exists (select from unnoted_origin) then
        return false;
    end if;
    perform pg_advisory_xact_lock(hashtextextended('*', 0));
    for moved in select * from unnoted_origin loop
        if moved.restored then
            perform declare_restore('system', null, null);
        end if;
        insert into database_origin (number, server, timeline, cluster_name)
        values (moved.number, moved.server, moved.timeline, moved.cluster_name);
        return moved.restored;
    end loop;
    return false;
end $$;
