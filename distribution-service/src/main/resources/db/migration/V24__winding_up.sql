create table resolution (
    fund     text not null references fund,
    ref      text not null,
    document text not null,
    primary key (fund, ref)
);
call make_append_only('resolution');

create table payout (
    fund        text not null references fund,
    holder      text not null,
    share_class text not null,
    document    text not null,
    primary key (fund, holder, share_class)
);
call make_append_only('payout');
