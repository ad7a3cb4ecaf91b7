-- A migration may take as long as it needs. But while it waits for a table, so does every request that comes after it,
-- so it gives up that wait and is run again.
set local statement_timeout = 0;
set local lock_timeout = '1min';
