-- The file that is to open a fund, while it is previewed, corrected and approved.
create table opening_draft (
    fund                text primary key references fund,
    name                text    not null,
    content             bytea   not null,
    read_settings       text,
    day                 date,
    drafted_by          text    not null,
    -- All who sent a file or changed a line, one to a line. None of them may approve.
    editors             text    not null,
    submitted_by        text,
    submitted_digest    text,
    assumptions_checked boolean not null,
    returned_by         text,
    return_reason       text,
    approved_by         text
);
create trigger is_final before update or delete on opening_draft
    for each row when (old.approved_by is not null) execute function refuse_change();
create trigger never_truncated before truncate on opening_draft execute function refuse_change();
