create index on confirmation (fund collate "C", holder, confirm_date);
