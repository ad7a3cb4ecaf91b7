package io.tuoguan.valuation.day;

import io.tuoguan.contract.model.ClassFiguresJson;
import io.tuoguan.contract.model.ContractJson;
import io.tuoguan.contract.model.DailyIncomeJson;
import io.tuoguan.contract.model.DayJson;
import io.tuoguan.contract.model.DeadlineJson;
import io.tuoguan.contract.model.ExplanationJson;
import io.tuoguan.contract.model.HoldingJson;
import io.tuoguan.contract.model.UnsettledJson;
import io.tuoguan.contract.model.ValuationJson;
import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.platform.PlatformBeans;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.valuation.domain.books.ClassFigures;
import io.tuoguan.valuation.domain.books.DailyIncome;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.close.Deadline;
import io.tuoguan.valuation.domain.model.DerivativePosition;
import io.tuoguan.valuation.domain.model.Holding;
import io.tuoguan.valuation.domain.model.Quote;
import io.tuoguan.valuation.domain.report.Explanation;
import io.tuoguan.valuation.domain.settlement.OpenItem;
import io.tuoguan.valuation.ledger.LedgerViews;
import io.tuoguan.valuation.store.ledger.DaySummary;
import io.tuoguan.valuation.store.ledger.StoredDay;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows closed days in the contract's models. */
public final class DayViews {

    private DayViews() {}

    public static List<ClassFiguresJson> classes(List<ClassFigures> classes) {
        return classes.stream()
                .map(figures -> new ClassFiguresJson()
                        .shareClass(figures.shareClass())
                        .netAssets(figures.netAssets().yuan())
                        .units(figures.units())
                        .nav(figures.nav())
                        .cumulativeNav(figures.cumulativeNav())
                        .undistributed(figures.undistributed().yuan())
                        .unrealised(figures.unrealised().yuan())
                        .income(income(figures.income()))
                        .distributable(figures.distributable().yuan()))
                .toList();
    }

    static DayJson day(DaySummary day) {
        return new DayJson()
                .date(day.date())
                .termsVersion(day.termsVersion())
                .version(day.version())
                .netAssets(Money.sum(day.classes(), ClassFigures::netAssets).yuan())
                .classes(classes(day.classes()))
                .deviationPct(day.deviationPct())
                .notes(Problems.json(day.notes()));
    }

    public static ValuationJson valuation(StoredDay day, List<Deadline> deadlines) {
        Valuation valuation = day.valuation();
        return new ValuationJson()
                .date(valuation.date())
                .termsVersion(valuation.termsVersion())
                .version(day.version())
                .recordedAt(day.recordedAt() == null ? null : PlatformBeans.inBusinessTime(day.recordedAt()))
                .contracts(
                        valuation.contracts().stream().map(DayViews::contract).toList())
                .sidePocket(valuation.balances().stream()
                        .filter(balance -> balance.account().isOfSidePocket())
                        .map(new LedgerViews(day.names())::balance)
                        .toList())
                .assets(valuation.assets().yuan())
                .liabilities(valuation.liabilities().yuan())
                .netAssets(valuation.netAssets().yuan())
                .classes(classes(valuation.classes()))
                .deviationPct(valuation.figures().deviationOn(valuation.date()))
                .holdings(valuation.holdings().stream()
                        .map(holding -> holding(holding, valuation.date()))
                        .toList())
                .balances(valuation.balances().stream()
                        .map(new LedgerViews(day.names())::balance)
                        .toList())
                .unsettled(
                        valuation.unsettled().stream().map(DayViews::unsettled).toList())
                .deadlines(deadlines.stream().map(DayViews::deadline).toList())
                .notes(Problems.json(valuation.notes()));
    }

    static ExplanationJson explanation(String figure, StoredDay day, Explanation explanation) {
        LedgerViews ledger = new LedgerViews(day.names());
        return new ExplanationJson()
                .figure(figure)
                .date(day.valuation().date())
                .value(explanation.value().yuan())
                .working(explanation.working())
                .balances(explanation.balances().stream().map(ledger::balance).toList())
                .vouchers(explanation.vouchers().stream().map(ledger::voucher).toList())
                .inputs(LedgerViews.sources(explanation.inputs()))
                .clauses(explanation.clauses());
    }

    private static @Nullable DailyIncomeJson income(@Nullable DailyIncome day) {
        return day == null
                ? null
                : new DailyIncomeJson()
                        .base(day.base().yuan())
                        .income(day.income().yuan())
                        .carried(day.carried().yuan())
                        .per10k(day.per10k())
                        .yield7dPct(day.yieldPct());
    }

    private static HoldingJson holding(Holding holding, LocalDate date) {
        Quote quote = holding.quote();
        return new HoldingJson()
                .security(holding.security())
                .name(holding.name())
                .kind(Names.of(holding.kind()))
                .quantity(holding.quantity())
                .cost(holding.cost().yuan())
                .accruedCoupon(holding.accruedCoupon().yuan())
                .unrealisedGain(holding.unrealisedGain().yuan())
                .value(holding.value().yuan())
                .price(quote.price())
                .priceType(Names.of(quote.type()))
                .priceDate(quote.date())
                .working(quote.working())
                .currency(quote.currency())
                .rate(quote.rate())
                .stale(quote.isStaleOn(date))
                .figure("holding:" + holding.security());
    }

    private static ContractJson contract(DerivativePosition it) {
        return new ContractJson()
                .security(it.security())
                .name(it.name())
                .kind(Names.of(it.kind()))
                .side(it.isShort() ? ContractJson.SideEnum.SHORT : ContractJson.SideEnum.LONG)
                .quantity(it.quantity())
                .cost(it.cost().yuan())
                .marked(it.marked().yuan())
                .gain(it.gain().yuan())
                .margin(it.margin().yuan())
                .value(it.value().yuan())
                .price(it.quote().price());
    }

    private static UnsettledJson unsettled(OpenItem item) {
        return new UnsettledJson()
                .date(item.date())
                .account(item.account().id())
                .amount(item.amount().yuan())
                .what(item.what());
    }

    private static DeadlineJson deadline(Deadline deadline) {
        return new DeadlineJson()
                .what(deadline.what())
                .status(deadline.due().date() == null ? DeadlineJson.StatusEnum.PENDING : DeadlineJson.StatusEnum.DATED)
                .due(deadline.due().date())
                .waitingFor(deadline.due().waitingFor())
                .clause(deadline.clause());
    }
}
