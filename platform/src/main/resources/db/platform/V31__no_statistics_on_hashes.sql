-- No query searches by these, and ANALYZE would sort a sample of each after every evening.
alter table audit_entry
    alter column detail set statistics 0, alter column previous_hash set statistics 0, alter column hash set statistics 0;
