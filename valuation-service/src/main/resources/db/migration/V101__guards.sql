call make_never_deleted('fund');
create trigger dates_are_final before update on fund for each row
    when (old.opening_date is not null
            and (new.opening_date is distinct from old.opening_date or new.closed_through < old.closed_through)
        or old.terminated_on is not null and new.terminated_on is distinct from old.terminated_on
        or old.left_on is not null and new.left_on is distinct from old.left_on)
    execute function refuse_change();

-- The start of the transaction that applied it. It is absent from those that were applied before it was kept.
alter table restatement add column applied_at timestamptz;
create function stamp_restatement() returns trigger language plpgsql as $$
begin
    new.applied_at := now();
    return new;
end $$;
create trigger stamped before insert or update on restatement
    for each row when (new.applied_order is not null) execute function stamp_restatement();

-- A fund's input of a closed day leaves only with a restatement. That is checked at the commit, since a restatement is
-- stored after its rows are replaced, and its preview replaces them and rolls back. The argument names the date.
create function refuse_unless_restated() returns trigger language plpgsql as $$
begin
    if exists (select from fund where code = old.scope and closed_through >= cast(to_jsonb(old) ->> tg_argv[0] as date))
        and not exists (select from restatement where fund = old.scope and applied_at = now()) then
        raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
    end if;
    return null;
end $$;
call ignore_temporary_tables('refuse_unless_restated()');

-- A shared row stays once any fund has closed its day. A restatement overrules it with a row of the fund's own.
create function refuse_shared_once_closed() returns trigger language plpgsql as $$
begin
    if exists (
        select from gone
        where scope = '*' and cast(to_jsonb(gone) ->> tg_argv[0] as date) <= (select max(closed_through) from fund)
    ) then
        raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
    end if;
    return null;
end $$;
call ignore_temporary_tables('refuse_shared_once_closed()');

create procedure make_final_once_closed(target regclass, date_column text) language plpgsql as $$
begin
    execute format('create trigger append_only before update or truncate on %s execute function refuse_change()', target);
    execute format(
        'create constraint trigger final_once_closed after delete on %s initially deferred '
        'for each row when (old.scope <> ''*'') execute function refuse_unless_restated(%L)', target, date_column);
    execute format(
        'create trigger shared_final_once_closed after delete on %s referencing old table as gone '
        'execute function refuse_shared_once_closed(%L)', target, date_column);
end $$;

call make_final_once_closed('price', 'date');
call make_final_once_closed('fx_rate', 'date');
call make_final_once_closed('corporate_action', 'ex_date');
call make_final_once_closed('trade', 'date');
call make_final_once_closed('event', 'date');
call make_final_once_closed('confirmation', 'confirm_date');
call make_final_once_closed('fee_payment', 'date');
call make_final_once_closed('transfer', 'date');

create function refuse_once_closed() returns trigger language plpgsql as $$
begin
    if exists (select from fund where code = old.fund and closed_through >= old.date) then
        raise exception '% is append-only: % is refused', tg_table_name, tg_op using errcode = 'restrict_violation';
    end if;
    return new;
end $$;
call ignore_temporary_tables('refuse_once_closed()');
call make_never_deleted('register_day');
create trigger final_once_closed before update on register_day for each row
    when (cast(stored_json(old.answer) ->> 'request' as bigint) = old.request) execute function refuse_once_closed();

create trigger approved_is_final before update on matter for each row
    when (old.kind in ('raising', 'party-change') and stored_json(old.document) ? 'approvedBy'
        or old.kind = 'resolution' and stored_json(old.document) ? 'usedFor'
        or old.kind = 'liquidation' and stored_json(old.document) ->> 'stage' = 'paying')
    execute function refuse_change();
create trigger resolution_is_only_used before update on matter
    for each row when (old.kind = 'resolution') execute function refuse_other_changes('usedFor');

-- Once a termination is approved, only the plan changes. Once the plan is approved, only the register's fees by lot
-- change its claims, in the one step from sharing to paying.
create trigger termination_is_final before update on matter
    for each row when (old.kind = 'liquidation' and stored_json(old.document) ->> 'stage' <> 'proposed')
    execute function refuse_other_changes('stage', 'plannedOn', 'plannedBy', 'costs', 'claims');
create trigger plan_is_final before update on matter
    for each row when (old.kind = 'liquidation' and stored_json(old.document) ->> 'stage' = 'sharing')
    execute function refuse_other_changes('stage', 'claims');
create trigger stages_go_forward before update on matter for each row
    when (old.kind = 'liquidation' and not coalesce(stored_json(new.document) ->> 'stage' = any (
        case stored_json(old.document) ->> 'stage'
            when 'proposed' then array['proposed', 'realising']
            when 'realising' then array['planned']
            when 'planned' then array['planned', 'sharing', 'paying']
            when 'sharing' then array['paying']
        end), false))
    execute function refuse_change();

create trigger confirmed_is_final before update on assumption
    for each row when (old.confirmed_by is not null) execute function refuse_change();
create trigger only_confirmed before update on assumption
    for each row execute function refuse_other_changes('confirmed_by', 'confirmed_at');

create trigger opened_is_final before update or delete on opening_details
    for each row when (old.filled is not null) execute function refuse_change();
create trigger never_truncated before truncate on opening_details execute function refuse_change();

call make_never_deleted('reconciliation_break');
create trigger resolved_is_final before update on reconciliation_break
    for each row when (not old.open) execute function refuse_other_changes('owner');

comment on table security is 'Working state: a later file replaces a row. The files are kept.';
comment on table index_level is 'Working state: a later file replaces a row. The files are kept.';
comment on table past_nav is 'Working state: a later file replaces a row. The files are kept.';
comment on table close_run is 'Working state: the progress of a request. The days that it closes are the record.';
comment on table unannounced is 'Working state: a row is deleted once its fund has been announced.';
comment on table mapping is 'Working state: a mapping may be replaced. The audit trail has each one.';
comment on table bank_account is 'Working state: a copy of what the instruction service knows.';
comment on table postponement is 'Working state: it follows the calendars. The audit trail has each change.';
comment on table file_arrival is 'Working state: the inbox''s note of what has come.';
comment on table inbox_item is 'Working state: a row is deleted when its file is taken or dismissed.';
