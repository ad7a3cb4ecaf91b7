-- Duties are not stored. They follow from the terms, the calendars and these.
create table happening (
    fund     text not null references fund,
    kind     text not null,
    subject  text not null,
    date     date not null,
    evidence text not null,
    by       text not null,
    primary key (fund, kind, subject)
);
call make_append_only('happening');

-- The day on which a fund's duties were last looked through. Something new removes its row.
create table sweep (
    fund text primary key references fund,
    date date not null
);

-- The duties that were overdue at the last sweep.
create table escalation (
    fund         text not null references fund,
    duty         text not null,
    subject      text not null,
    name         text not null,
    owner        text not null,
    due          date not null,
    escalated_to text not null,
    since        date not null,
    primary key (fund, duty, subject)
);

-- A row is deleted once its address has taken it.
create table webhook (
    id       uuid        primary key default gen_random_uuid(),
    address  text        not null,
    body     text        not null,
    attempts integer     not null default 0,
    due_at   timestamptz not null default now()
);

create table document (
    fund        text    not null references fund,
    number      integer not null,
    kind        text    not null,
    subject     text    not null,
    name        text    not null,
    sha256      text    not null,
    received_on date    not null,
    keep_until  date    not null,
    kept_by     text    not null,
    disposed_on date,
    content     bytea,
    primary key (fund, number)
);
create trigger never_deleted before delete or truncate on document execute function refuse_change();
create trigger kept_until_its_date before update on document for each row
    when (old.keep_until >= current_date or new.content is not null or (new.sha256, new.keep_until) <> (old.sha256, old.keep_until))
    execute function refuse_change();

-- An account, a certificate, a count or a manager's notice, as JSON. The audit trail has each step.
create table matter (
    fund     text    not null references fund,
    kind     text    not null,
    number   integer not null,
    document text    not null,
    primary key (fund, kind, number)
);
create trigger never_deleted before delete or truncate on matter execute function refuse_change();
