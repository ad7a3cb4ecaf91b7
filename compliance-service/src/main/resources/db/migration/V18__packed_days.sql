-- "portfolio" and "content" are JSON, in gzip unless this migration converted them. "sha256" is of the JSON, and
-- "unknown" counts the results that lack data.
alter table snapshot add column sha256 text;
alter table snapshot
    alter column sha256 type text using encode(sha256(convert_to(portfolio, 'UTF8')), 'hex'),
    alter column sha256 set not null,
    alter column portfolio type bytea using convert_to(portfolio, 'UTF8');

alter table judgement add column sha256 text, add column unknown integer;
alter table judgement
    alter column sha256 type text using encode(sha256(convert_to(content, 'UTF8')), 'hex'),
    alter column sha256 set not null,
    alter column unknown type integer using cardinality(string_to_array(content, '"status":"unknown"')) - 1,
    alter column unknown set not null,
    alter column content type bytea using convert_to(content, 'UTF8');

-- Counts the writes under each lock, by which a replica knows that what it remembers still holds.
create table revision (
    scope  text   primary key,
    number bigint not null
);

create index on fact (scope, number);
create index on fact (scope, date);
