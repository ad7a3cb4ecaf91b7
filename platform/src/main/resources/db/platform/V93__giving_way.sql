-- Takes a lock that many hold in shared mode. Whoever comes later waits behind a request for it, so one holder that is
-- stuck would stop them all. The request is therefore withdrawn after a second, and made again after as long a pause.
-- Each try is twice as long as the last, so that holders who are merely slow are outlasted.
create function lock_giving_way(key bigint, patience_ms integer) returns void language plpgsql
set lock_timeout = 0 as $$
declare
    try_ms integer := 1000;
begin
    loop
        begin
            perform set_config('lock_timeout', cast(least(try_ms, patience_ms) as text), true);
            perform pg_advisory_xact_lock(key);
            return;
        exception when lock_not_available then
            patience_ms := patience_ms - 2 * try_ms;
            if patience_ms <= 0 then
                raise;
            end if;
        end;
        perform pg_sleep(try_ms / 1000.0);
        try_ms := 2 * try_ms;
    end loop;
end $$;
