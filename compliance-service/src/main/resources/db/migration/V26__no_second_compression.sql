-- These are in gzip already.
alter table snapshot alter column portfolio set storage external;
alter table judgement alter column content set storage external;
