-- For finding a day's prices without knowing their securities.
create index on price (scope, date);
