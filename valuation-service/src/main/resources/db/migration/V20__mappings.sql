-- The audit trail has each earlier one.
create table mapping (
    source   text primary key,
    document text not null
);
