package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.valuation.domain.input.Security;
import io.tuoguan.valuation.domain.input.Trade;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Head;
import io.tuoguan.valuation.domain.ledger.Journal;
import io.tuoguan.valuation.domain.ledger.SecurityAccounts;
import io.tuoguan.valuation.domain.ledger.Voucher;
import java.math.BigDecimal;
import java.util.Optional;

/** Books trades on their trade date, at moving average cost. Fees are expensed. */
record Trading(Desk desk) {

    void book(Trade trade) {
        Security security = desk.market.security(trade.security());
        Optional<Fault> lack = Quoter.lack(desk.terms, security, trade.source());
        boolean opens = security.kind().isOpenedBy(trade.side());
        if (lack.isPresent()) {
            desk.faults.add(lack.get());
        } else if (!opens && trade.quantity().compareTo(desk.held(security)) > 0) {
            desk.faults.add(trade.oversale(desk.held(security)));
        } else if (security.kind().isPlacement()) {
            new Placements(desk).trade(trade, security);
        } else if (opens) {
            buy(trade, security);
        } else {
            sell(trade, security);
        }
    }

    /**
     * Completes a voucher that has the proceeds in it: takes {@code quantity} out of the books, and turns its share of
     * the unrealised gain into a realised one. Returns the working.
     *
     * @param interest the part of the proceeds that is coupon income
     */
    String release(Journal.Draft draft, Security security, BigDecimal quantity, Money interest) {
        SecurityAccounts accounts = SecurityAccounts.of(security);
        BigDecimal held = desk.held(security);
        Money wholeCost = desk.journal.balance(accounts.cost());
        Money cost = wholeCost.timesRatio(quantity, held);
        Money coupon = accruedOn(security, quantity);
        Money gain = desk.journal.balance(accounts.gain()).timesRatio(quantity, held);
        draft.debit(accounts.cost(), cost.negate(), quantity.negate())
                .credit(accounts.coupon(), coupon)
                .credit(accounts.gain(), gain)
                .credit(Head.COUPON_INCOME.account(), interest.minus(coupon))
                .debit(Head.FAIR_VALUE_CHANGE.account(), gain);
        Money realised = draft.imbalance();
        draft.credit(Head.TRADING_GAIN.account(), realised);
        return "结转成本 round(%s × %s ÷ %s) = %s; 转出估值增值 %s; 差价收入 %s"
                .formatted(wholeCost, Decimals.plain(quantity), Decimals.plain(held), cost, gain, realised);
    }

    private void buy(Trade trade, Security security) {
        desk.touched.putIfAbsent(security.security(), trade.source());
        SecurityAccounts accounts = SecurityAccounts.of(security);
        Money interest = interest(trade, security).orElse(Money.ZERO);
        Money due = trade.amount().plus(trade.fees());
        // At amortised cost, fees are part of the cost.
        Money expensed = desk.terms.isMoneyFund() ? Money.ZERO : trade.fees();
        draft(trade, security, expensed)
                .debit(accounts.cost(), due.minus(expensed).minus(interest), trade.quantity())
                .debit(accounts.coupon(), interest)
                .post("成交金额 %s%s + 费用 %s = %s"
                        .formatted(
                                trade.amount(),
                                interest.isZero() ? "" : " (含应计利息 " + interest + ")",
                                trade.fees(),
                                due));
    }

    private void sell(Trade trade, Security security) {
        Money interest = interest(trade, security).orElseGet(() -> accruedOn(security, trade.quantity()));
        Journal.Draft draft = draft(trade, security, trade.fees());
        draft.post(release(draft, security, trade.quantity(), interest));
    }

    /** A voucher with the trade's fees and its cash, which is left to settle on its date. */
    Journal.Draft draft(Trade trade, Security security, Money expensed) {
        boolean buy = trade.side() == Trade.Side.BUY;
        Money cashIn = trade.cashIn();
        Account settlement = Head.SETTLEMENT.account(security.market());
        String what = (buy ? "买入 " : "卖出 ") + security.name() + " " + trade.ref();
        desk.unsettled.add(new Unsettled(trade.settleDate(), settlement, cashIn, what, trade.source()));
        return desk.journal
                .draft(buy ? Voucher.Kind.BUY : Voucher.Kind.SELL, what)
                .debit(settlement, cashIn)
                .debit(Head.TRADE_FEES.account(), expensed)
                .from(trade.source());
    }

    private Money accruedOn(Security security, BigDecimal quantity) {
        return desk.journal.balance(SecurityAccounts.of(security).coupon()).timesRatio(quantity, desk.held(security));
    }

    /** As the confirmation states it, or else by the bond's market's rule. */
    private Optional<Money> interest(Trade trade, Security security) {
        return Optional.ofNullable(trade.interest())
                .filter(stated -> security.kind().isBond())
                .or(() -> desk.coupons(security)
                        .map(coupons -> Money.round(
                                trade.quantity().multiply(coupons.accruedAsTraded(trade.date(), trade.settleDate())))));
    }
}
