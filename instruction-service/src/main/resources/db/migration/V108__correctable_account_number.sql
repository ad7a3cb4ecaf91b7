-- Release 1 took account numbers that are too long for a payment message. Such a number may be corrected, and nothing
-- else of an account's opening may.
drop trigger moved_only_by_entries on account;
create trigger moved_only_by_entries before update of balance, reserved on account
    for each row when (pg_trigger_depth() = 0) execute function refuse_change();
drop trigger opening_is_final on account;
create trigger opening_is_final before update of fund, currency, sandbox on account execute function refuse_change();
create trigger only_number_corrected before update of document on account for each row
    when ((length(stored_json(old.document) ->> 'number') > 34
        and stored_json(new.document) - array['number', 'openingBalance']
            = stored_json(old.document) - array['number', 'openingBalance']
        and cast(stored_json(new.document) ->> 'openingBalance' as numeric)
            = cast(stored_json(old.document) ->> 'openingBalance' as numeric)) is not true)
    execute function refuse_change();
