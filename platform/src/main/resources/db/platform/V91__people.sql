-- What each user id was called, and from when. Records hold only the id, and outlive the provider's accounts.
create table person_name (
    id      text        not null,
    since   timestamptz not null,
    name    text        not null,
    -- A manager or a registrar may read the name if it shares one of these: 'staff', 'fund CODE' or 'party NAME'.
    circles text[]      not null,
    primary key (id, since)
);
call make_append_only('person_name');
