-- These are in gzip already.
alter table closed_day alter column valuation set storage external;
alter table journal alter column vouchers set storage external;

-- PostgreSQL's usual method takes longer than the rest of the insert. A server without LZ4 keeps it.
do $$ begin
    alter table journal
        alter column kinds set compression lz4, alter column numbers set compression lz4, alter column accounts set compression lz4,
        alter column amounts set compression lz4, alter column quantities set compression lz4;
exception when feature_not_supported then
    null;
end $$;
