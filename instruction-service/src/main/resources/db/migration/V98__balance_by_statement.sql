-- A balance moves once for all the entries of a statement. Each update of one row within a transaction is slower than
-- the one before, so a long bank statement took time that grew with the square of its length.
drop trigger moves_balance on cash_entry;

create or replace function move_balance() returns trigger language plpgsql as $$
declare
    moved record;
begin
    for moved in select fund, currency, sum(amount) as amount from added group by fund, currency loop
        update account set balance = balance + moved.amount where fund = moved.fund and currency = moved.currency;
    end loop;
    return null;
end $$;

create trigger moves_balance after insert on cash_entry referencing new table as added
    for each statement execute function move_balance();
