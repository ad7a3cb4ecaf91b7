call make_never_deleted('accepted_order');
create trigger only_cancelled before update on accepted_order
    for each row execute function refuse_other_changes('cancelled');
create trigger cancelled_is_final before update on accepted_order
    for each row when (old.cancelled) execute function refuse_change();

create trigger only_erased before update on document for each row
    when (old.disposed_on is not null
        or (new.fund, new.number, new.kind, new.subject, new.name, new.received_on, new.kept_by)
            <> (old.fund, old.number, old.kind, old.subject, old.name, old.received_on, old.kept_by))
    execute function refuse_change();

-- An account or a certificate can only be ended, a count is final, and a notice only gains letters.
create trigger only_ended before update on matter for each row
    when (old.kind in ('account', 'certificate')) execute function refuse_other_changes('closedOn', 'releasedOn');
create trigger ended_is_final before update on matter for each row
    when (old.kind = 'count'
        or old.kind in ('account', 'certificate') and stored_json(old.document) ?| array['closedOn', 'releasedOn'])
    execute function refuse_change();
create trigger only_answered before update on matter
    for each row when (old.kind = 'notice') execute function refuse_other_changes('letters');
create trigger letters_are_final before update on matter for each row
    when (old.kind = 'notice'
        and (stored_json(new.document) -> 'letters') - -1 is distinct from stored_json(old.document) -> 'letters')
    execute function refuse_change();

call make_never_deleted('breach');

comment on table breach is 'Working state: it follows from the judgements. The audit trail has each change.';
comment on table fund is 'Working state: a copy of what valuation knows.';
comment on table calendar_update is 'Working state: a copy of what valuation knows.';
comment on table security is 'Working state: a copy of what valuation knows.';
comment on table revision is 'Working state: a count of writes, for the replicas'' memories.';
comment on table sweep is 'Working state: the day on which duties were last looked through.';
comment on table escalation is 'Working state: the duties that were overdue at the last sweep.';
comment on table webhook is 'Working state: a post is deleted once it is delivered.';
