-- Messages that are due with the same two values may go in one request, to "batch_path".
alter table outbox add column batch_path text, add column batch_key text;
