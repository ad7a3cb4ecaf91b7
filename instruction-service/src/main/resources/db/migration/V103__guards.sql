-- The triggers of cash entries and instructions move an account's figures. No statement may change it by itself.
call make_never_deleted('account');
create trigger moved_only_by_entries before update on account
    for each row when (pg_trigger_depth() = 0) execute function refuse_change();
create trigger opening_is_final before update of fund, currency, sandbox, document on account
    execute function refuse_change();
call ignore_temporary_tables('move_balance()');
call ignore_temporary_tables('move_reserved()');

drop trigger ended_is_kept on instruction;
drop trigger never_truncated on instruction;
call make_never_deleted('instruction');
create trigger request_is_final before update of fund, number, ref, kind, currency, amount, pay_date, settles
    on instruction execute function refuse_change();

-- What was approved is what is paid. An approved instruction keeps its request, its receipt and its steps so far.
create function keep_approved_instruction() returns trigger language plpgsql as $$
declare
    was jsonb := stored_json(old.document);
    would_be jsonb := stored_json(new.document);
begin
    if (would_be -> 'request', would_be -> 'receipt') is distinct from (was -> 'request', was -> 'receipt')
        or (would_be -> 'history' @> (was -> 'history')) is not true
        or would_be ->> 'endToEndId' is distinct from new.end_to_end_id
        or would_be #>> '{history,-1,state}' is distinct from new.state
        or new.state in ('received', 'held', 'accepted')
        or old.state = 'released' and new.state not in ('released', 'executed', 'returned') then
        raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
    end if;
    return new;
end $$;
create trigger approved_is_final before update on instruction for each row
    when (old.state in ('approved', 'released', 'executed')) execute function keep_approved_instruction();
create trigger id_is_final before update on instruction
    for each row when (new.end_to_end_id <> old.end_to_end_id) execute function refuse_change();

-- What an entry is may be found out later. What the bank stated stays.
call make_never_deleted('bank_entry');
create trigger stated_is_final before update on bank_entry for each row
    when ((new.fund, new.currency, new.ref, new.date) <> (old.fund, old.currency, old.ref, old.date)
        or stored_json(new.document) -> 'amount' is distinct from stored_json(old.document) -> 'amount')
    execute function refuse_change();

call make_append_only('sandbox_payment');

comment on table bank_balance is 'Working state: a later statement replaces a day''s balance. The statements are kept.';
comment on table fund is 'Working state: a copy of what valuation knows.';
comment on table calendar_update is 'Working state: a copy of what valuation knows.';
comment on table books is 'Working state: a copy of what valuation knows.';
comment on table ledger_cash is 'Working state: a copy of what valuation knows.';
comment on table unlinked is 'Working state: a row is deleted once valuation has been told.';
