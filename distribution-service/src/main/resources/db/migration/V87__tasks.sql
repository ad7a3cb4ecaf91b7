-- Lists across funds filter and show by these, and a profile is too long to parse for each fund.
alter table fund
    add column name text generated always as (cast(replace(profile, '\u0000', '\u0020') as json) ->> 'name') stored,
    add column manager text
        generated always as (cast(replace(profile, '\u0000', '\u0020') as json) ->> 'manager') stored;
