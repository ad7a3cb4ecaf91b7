-- The key that encrypted the ID number. It is empty where that was not kept, and null where no key that a rotation
-- had could open it.
alter table holder add column key_id text default '';
create index on holder (key_id) where id_number is not null;

-- The last row names the key that all ID numbers are to have.
create table key_rotation (
    number     integer primary key,
    key_id     text        not null,
    started_by text        not null,
    started_at timestamptz not null default now()
);
call make_append_only('key_rotation');
