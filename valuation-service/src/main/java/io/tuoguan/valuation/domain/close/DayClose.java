package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.domain.input.Dealings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Closes one valuation day of a fund. The order within a day is written here and nowhere else. */
public final class DayClose {

    private DayClose() {}

    /** Refuses, naming every cause, if anything that the day needs is missing or impossible. */
    public static ClosedDay close(Fund fund, TermsHistory terms, Valuation previous, LocalDate date, DayInputs inputs) {
        Desk desk = new Desk(fund, terms, previous, date, inputs);
        Dealings dealings = inputs.dealings();
        Entitlements entitlements = new Entitlements(desk);
        Placements placements = new Placements(desk);
        Trading trading = new Trading(desk);
        Cash cash = new Cash(desk);
        MoneyIncome income = new MoneyIncome(desk);
        ShareClasses classes = new ShareClasses(desk, inputs.earlierClasses());
        Optional<RegisterEntries> register = Optional.ofNullable(inputs.register())
                .map(answer -> new RegisterEntries(desk, answer.day(), answer.source()));

        for (LocalDate day : desk.days()) {
            entitlements.couponsAndMaturities(day);
            placements.mature(day);
            dealings.actionsOn(day).forEach(entitlements::corporateAction);
            dealings.tradesOn(day).forEach(trading::book);
            placements.accrue(day);
        }
        register.ifPresent(entries -> entries.dealings(classes));
        income.assignOpening();
        dealings.confirmations().forEach(classes::confirm);
        register.ifPresent(RegisterEntries::requireAgreement);
        Map<String, Money> ownFees = new Fees(desk).accrue(day -> register.ifPresent(entries -> entries.lotFees(day)));
        dealings.payments().forEach(cash::pay);
        new Transfers(desk).book(dealings.transfers());
        cash.settle();
        cash.accrueInterest();
        entitlements.moneyFundIncome();
        List<Holding> holdings = new Revaluation(desk).run();
        Refusal.ifAny(desk.faults);

        Money gainChange = Money.sum(holdings, Holding::unrealisedGain)
                .minus(Money.sum(previous.holdings(), Holding::unrealisedGain));
        boolean money = desk.terms.isMoneyFund();
        List<ClassFigures> apportioned = classes.apportion(ownFees, gainChange);
        List<ClassFigures> figures =
                money ? apportioned.stream().map(income::allocate).toList() : apportioned;
        boolean tradingDay =
                money && inputs.calendars().get(CalendarId.EXCHANGE).isOpen(date);
        FundFigures ofFund = FundFigures.at(desk, tradingDay, holdings, figures, classes.orders());
        Valuation valuation = new Valuation(
                date,
                terms.versionOn(date).number(),
                figures,
                holdings,
                desk.journal.balances(),
                List.copyOf(desk.unsettled),
                previous.carriedNames(),
                List.copyOf(desk.notes),
                ofFund);
        return new ClosedDay(valuation, desk.journal.vouchers(), List.copyOf(desk.feesDue), List.copyOf(desk.accruals));
    }
}
