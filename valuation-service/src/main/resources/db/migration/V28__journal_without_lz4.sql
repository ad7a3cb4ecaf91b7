-- Where the server has no LZ4, the arrays are better left as they are: its own method takes longer than the insert.
do $$ begin
    if (select attcompression from pg_attribute where attrelid = cast('journal' as regclass) and attname = 'accounts') <> 'l' then
        alter table journal
            alter column kinds set storage external, alter column numbers set storage external,
            alter column accounts set storage external, alter column amounts set storage external,
            alter column quantities set storage external;
    end if;
end $$;
