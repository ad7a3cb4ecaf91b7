-- No query searches by these, and ANALYZE would sort a sample of each, element by element.
alter table trade alter column source set statistics 0;
alter table price alter column source set statistics 0;
alter table closed_day alter column summary set statistics 0;
alter table journal
    alter column kinds set statistics 0, alter column numbers set statistics 0, alter column accounts set statistics 0,
    alter column amounts set statistics 0, alter column quantities set statistics 0;

-- The same check. In a select list the arrays are read as they stand, which is three times as fast as in "from".
create or replace function require_balanced_vouchers() returns trigger language plpgsql as $$
begin
    if exists (
        select from (select unnest(new.numbers), unnest(new.amounts)) p (number, amount)
        group by number having sum(amount) <> 0 or count(amount) < count(*) or number is null
    ) then
        raise exception 'a voucher must be stored whole and in balance' using errcode = 'check_violation';
    end if;
    return new;
end $$;
