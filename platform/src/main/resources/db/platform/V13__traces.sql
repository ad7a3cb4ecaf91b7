-- The W3C traceparent of what made the message, if that was traced.
alter table outbox add column trace text not null default '';
