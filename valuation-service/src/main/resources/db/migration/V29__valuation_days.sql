-- For the count of late funds, which would otherwise parse every fund's terms each time. PostgreSQL reads no JSON with a NUL.
alter table terms_version add column valuation_days text
    generated always as (cast(replace(terms, '\u0000', '\u0020') as json) -> 'valuation' ->> 'days') stored;
