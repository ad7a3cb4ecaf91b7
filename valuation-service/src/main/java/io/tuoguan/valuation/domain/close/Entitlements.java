package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.terms.PriceType;
import io.tuoguan.valuation.domain.input.CorporateAction;
import io.tuoguan.valuation.domain.input.Coupons;
import io.tuoguan.valuation.domain.input.Price;
import io.tuoguan.valuation.domain.input.Security;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Head;
import io.tuoguan.valuation.domain.ledger.Journal;
import io.tuoguan.valuation.domain.ledger.SecurityAccounts;
import io.tuoguan.valuation.domain.ledger.Voucher;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** What holdings earn: coupons, principal, dividends, bonus shares and a money fund's daily income. */
record Entitlements(Desk desk) {

    private static final BigDecimal TEN_THOUSAND = BigDecimal.valueOf(10_000);

    void couponsAndMaturities(LocalDate day) {
        for (Security bond : desk.securities()) {
            BigDecimal held = desk.held(bond);
            if (bond.kind().isBond() && held.signum() > 0) {
                desk.coupons(bond)
                        .ifPresent(coupons -> coupon(bond, coupons, held.subtract(unsettled(bond, day)), day));
                if (bond.maturity() != null && !bond.maturity().isAfter(day)) {
                    mature(bond, held);
                }
            }
        }
    }

    void corporateAction(CorporateAction action) {
        if (!desk.touched.containsKey(action.security())) {
            return;
        }
        Security security = desk.market.security(action.security());
        BigDecimal held = desk.held(security);
        Money cash = Money.round(held.multiply(action.cashPerUnit()));
        Account receivable = Head.DIVIDENDS_RECEIVABLE.account(action.security());
        desk.journal
                .draft(Voucher.Kind.DIVIDEND, "除息 " + security.name())
                .debit(receivable, cash)
                .credit(Head.DIVIDEND_INCOME.account(), cash)
                .from(action.source())
                .post("round(%s × %s) = %s"
                        .formatted(Decimals.plain(held), Decimals.plain(action.cashPerUnit()), cash));
        if (!cash.isZero()) {
            desk.unsettled.add(
                    new Unsettled(action.payDate(), receivable, cash, security.name() + " 红利", action.source()));
        }
        BigDecimal bonus = action.bonusOn(held);
        desk.journal
                .draft(Voucher.Kind.BONUS_SHARES, "送股 " + security.name())
                .debit(SecurityAccounts.of(security).cost(), Money.ZERO, bonus)
                .from(action.source())
                .post("%s × %s, 取整 = %s"
                        .formatted(Decimals.plain(held), Decimals.plain(action.bonusPerUnit()), Decimals.plain(bonus)));
    }

    void moneyFundIncome() {
        for (Security fund : desk.securities()) {
            Quoter.pricing(desk.terms, fund).filter(Quoter::staysAtPar).ifPresent(pricing -> {
                BigDecimal before = desk.previous
                        .holding(fund.security())
                        .map(Holding::quantity)
                        .orElse(BigDecimal.ZERO);
                desk.days()
                        .forEach(day ->
                                income(fund, day.equals(desk.date) ? desk.held(fund) : before, day, pricing.clause()));
            });
        }
    }

    /** What a money fund has bought and does not own until this day or later, so that its coupon is the seller's. */
    private BigDecimal unsettled(Security bond, LocalDate day) {
        List<Tranche> tranches =
                desk.previous.holding(bond.security()).map(Holding::tranches).orElse(List.of());
        return Decimals.sum(
                tranches.stream()
                        .filter(each -> !each.earnsFrom().isBefore(day))
                        .toList(),
                Tranche::quantity);
    }

    private void income(Security fund, BigDecimal units, LocalDate day, String clause) {
        if (units.signum() == 0) {
            return;
        }
        // Unlike a price, one day's income says nothing about another's, so an earlier one cannot stand in.
        Price rate = desk.market
                .price(fund.security(), List.of(PriceType.INCOME_PER_10K), day)
                .orElse(null);
        if (rate == null || !rate.date().equals(day)) {
            desk.faults.add(fund.source()
                    .fault(
                            "missing-price",
                            null,
                            "%s %s has no income_per_10k for %s (%s); import it with the prices"
                                    .formatted(fund.security(), fund.name(), day, clause)));
            return;
        }
        Money income = Money.ratio(units.multiply(rate.value()), TEN_THOUSAND);
        desk.journal
                .draft(Voucher.Kind.FUND_INCOME, "计提 " + fund.name() + " 收益 " + day)
                .debit(Head.FUND_INCOME_RECEIVABLE.account(fund.security()), income)
                .credit(Head.DIVIDEND_INCOME.account(), income)
                .under(clause)
                .from(rate.source())
                .post("round(%s × %s ÷ 10000) = %s"
                        .formatted(Decimals.plain(units), Decimals.plain(rate.value()), income));
    }

    private void coupon(Security bond, Coupons coupons, BigDecimal held, LocalDate day) {
        Money coupon = coupons.paidOn(day, held);
        if (coupon.isZero()) {
            return;
        }
        Account accrued = SecurityAccounts.of(bond).coupon();
        Money accruedSoFar = desk.journal.balance(accrued);
        desk.journal
                .draft(Voucher.Kind.COUPON, "付息 " + bond.name() + " " + day)
                .debit(Head.CASH.account(), coupon)
                .credit(accrued, accruedSoFar)
                .credit(Head.COUPON_INCOME.account(), coupon.minus(accruedSoFar))
                .from(bond.source())
                .post("%s 张, 票面利率 %s%%, 每年 %d 次: %s, 其中已计提 %s"
                        .formatted(
                                Decimals.plain(held),
                                Decimals.plain(coupons.ratePctOn(day.minusDays(1))),
                                coupons.frequency(),
                                coupon,
                                accruedSoFar));
    }

    private void mature(Security bond, BigDecimal held) {
        Money face = Money.round(held.multiply(Decimals.HUNDRED));
        Journal.Draft draft = desk.journal
                .draft(Voucher.Kind.MATURITY, "到期兑付 " + bond.name())
                .debit(Head.CASH.account(), face)
                .from(bond.source());
        String released = new Trading(desk).release(draft, bond, held, Money.ZERO);
        draft.post("%s × 100 = %s; %s".formatted(Decimals.plain(held), face, released));
    }
}
