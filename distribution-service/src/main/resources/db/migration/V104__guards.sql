call ignore_temporary_tables('refuse_once_open()');
call ignore_temporary_tables('require_drawn_within_lot()');

-- The guards of the lots and balances turn on this row, so an open register cannot be taken back to loading.
create trigger open_is_kept before delete on register for each row when (old.open) execute function refuse_change();
create trigger open_is_final before update on register for each row
    when (old.open and (new.applied_through < old.applied_through
        or (new.fund, new.open, new.opened_on, new.loaded) <> (old.fund, old.open, old.opened_on, old.loaded)))
    execute function refuse_change();
create trigger never_truncated before truncate on register execute function refuse_change();

-- A later file may correct a holder's name or ID number.
create trigger only_corrected before update of fund, holder on holder execute function refuse_change();
create trigger final_once_open before delete on holder for each row execute function refuse_once_open();
create trigger never_truncated before truncate on holder execute function refuse_change();

create function refuse_once_applied() returns trigger language plpgsql as $$
begin
    if exists (select from gone join register using (fund) where confirm_date <= applied_through) then
        raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
    end if;
    return null;
end $$;
call ignore_temporary_tables('refuse_once_applied()');
create trigger append_only before update or truncate on confirmation execute function refuse_change();
create trigger final_once_applied after delete on confirmation referencing old table as gone
    execute function refuse_once_applied();

-- An approved plan only moves on through its states. Its checks and totals are fixed on its record date.
call make_never_deleted('dividend');
create trigger approved_is_final before update on dividend for each row
    when (stored_json(old.document) ? 'approvedBy') execute function refuse_other_changes('state', 'checks', 'totals');
create trigger recorded_is_final before update on dividend for each row
    when (stored_json(old.document) ->> 'state' in ('recorded', 'declared')) execute function refuse_other_changes('state');
create trigger states_go_forward before update on dividend for each row
    when (stored_json(old.document) ->> 'state' not in ('failed', 'reviewed')
        and not coalesce(stored_json(new.document) ->> 'state' = any (
            case stored_json(old.document) ->> 'state'
                when 'approved' then array['approved', 'withdrawn', 'recorded', 'declared', 'complete']
                when 'recorded' then array['declared', 'complete']
                when 'declared' then array['complete']
            end), false))
    execute function refuse_change();

call make_append_only('meeting');

comment on table fund is 'Working state: a copy of what valuation knows.';
comment on table calendar_update is 'Working state: a copy of what valuation knows.';
comment on table index_level is 'Working state: a copy of what valuation knows.';
comment on table request is 'Working state: valuation''s latest request.';
comment on table allocation_part is 'Working state: the parts of an allocation that is being made.';
