drop index instruction_fund_pay_date_idx, instruction_fund_settles_idx;
create index on instruction (fund, pay_date, amount);
create index on instruction (fund, settles) where settles <> '';
create index on instruction (fund, kind, pay_date) where kind in ('advance_repayment', 'liquidation', 'fee', 'sale');
