-- A key that was stored earlier counts from this migration.
alter table idempotent_request add column answered_at timestamptz not null default now();
create index on idempotent_request (answered_at);
