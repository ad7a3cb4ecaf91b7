package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.core.terms.ValuationTerms;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.domain.input.Dealings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Closes one valuation day of a fund that is priced by NAV. The order within a day is written here and nowhere else. */
public final class DayClose {

    private DayClose() {}

    /** Refuses, naming every cause, if anything that the day needs is missing or impossible. */
    public static ClosedDay close(Fund fund, TermsHistory terms, Valuation previous, LocalDate date, DayInputs inputs) {
        requireMarketBasis(terms.on(date));
        Desk desk = new Desk(fund, terms, previous, date, inputs.market());
        Dealings dealings = inputs.dealings();
        Entitlements entitlements = new Entitlements(desk);
        Trading trading = new Trading(desk);
        Cash cash = new Cash(desk);
        ShareClasses classes = new ShareClasses(desk, inputs.earlierClasses());

        for (LocalDate day : desk.days()) {
            entitlements.couponsAndMaturities(day);
            dealings.actionsOn(day).forEach(entitlements::corporateAction);
            dealings.tradesOn(day).forEach(trading::book);
        }
        dealings.confirmations().forEach(classes::confirm);
        Map<String, Money> ownFees = new Fees(desk).accrue(dealings.payments());
        dealings.payments().forEach(cash::pay);
        new Transfers(desk).book(dealings.transfers());
        cash.settle();
        cash.accrueInterest();
        entitlements.moneyFundIncome();
        List<Holding> holdings = new Revaluation(desk).run();
        Refusal.ifAny(desk.faults);

        Money gainChange = Money.sum(holdings, Holding::unrealisedGain)
                .minus(Money.sum(previous.holdings(), Holding::unrealisedGain));
        Valuation valuation = new Valuation(
                date,
                terms.versionOn(date).number(),
                classes.apportion(ownFees, gainChange),
                holdings,
                desk.journal.balances(),
                List.copyOf(desk.unsettled),
                previous.carriedNames(),
                List.copyOf(desk.notes));
        return new ClosedDay(valuation, desk.journal.vouchers(), List.copyOf(desk.feesDue));
    }

    public static void requireMarketBasis(Terms terms) {
        ValuationTerms.Method method = terms.valuation().method();
        if (method.basis() != ValuationTerms.Basis.MARKET) {
            throw Refusal.invalid(
                    "unsupported-method",
                    "the terms call for amortised cost (" + method.clause()
                            + "), and only funds priced by NAV can be valued");
        }
    }
}
