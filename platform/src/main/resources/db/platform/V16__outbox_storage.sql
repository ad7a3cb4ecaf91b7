-- A message lives for a moment, so compressing it costs time and saves nothing.
alter table outbox alter column body set storage external;
