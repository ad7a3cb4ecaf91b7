create index on instruction (fund, number) where state not in ('executed', 'rejected', 'returned', 'withdrawn');
