package io.tuoguan.valuation.feed;

import io.tuoguan.contract.model.CashObligationJson;
import io.tuoguan.contract.model.CashObligationJson.KindEnum;
import io.tuoguan.contract.model.HeldQuantityJson;
import io.tuoguan.core.Money;
import io.tuoguan.valuation.domain.close.Unsettled;
import io.tuoguan.valuation.domain.close.Valuation;
import io.tuoguan.valuation.domain.input.Confirmation;
import io.tuoguan.valuation.domain.input.Trade;
import io.tuoguan.valuation.domain.ledger.Head;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the books expect of the custody account, from dealings that have not settled. */
final class Obligations {

    private Obligations() {}

    static List<CashObligationJson> of(
            Valuation last, List<Trade> trades, Predicate<Trade> netted, List<Confirmation> confirmations) {
        List<Unsettled> dividends = last.unsettled().stream()
                .filter(item -> item.account().isUnder(Head.DIVIDENDS_RECEIVABLE.account()))
                .toList();
        return Stream.of(
                        net(KindEnum.REGISTRAR, confirmations, Confirmation::settleDate, Confirmation::cashIn),
                        net(
                                KindEnum.EXCHANGE,
                                trades.stream().filter(netted).toList(),
                                Trade::settleDate,
                                Trade::cashIn),
                        net(KindEnum.INCOME, dividends, Unsettled::date, Unsettled::amount),
                        trades.stream().filter(netted.negate()).map(trade -> one(
                                        KindEnum.TRADE, trade.settleDate(), trade.cashIn())
                                .ref(trade.ref())))
                .flatMap(Function.identity())
                .toList();
    }

    static List<HeldQuantityJson> holdings(Valuation last, List<Trade> trades) {
        Map<String, BigDecimal> held = new TreeMap<>();
        last.holdings().forEach(holding -> held.put(holding.security(), holding.quantity()));
        trades.stream()
                .filter(trade -> trade.date().isAfter(last.date()))
                .forEach(trade -> held.merge(
                        trade.security(),
                        trade.side() == Trade.Side.BUY
                                ? trade.quantity()
                                : trade.quantity().negate(),
                        BigDecimal::add));
        return held.entrySet().stream()
                .map(each -> new HeldQuantityJson().security(each.getKey()).quantity(each.getValue()))
                .toList();
    }

    private static <T> Stream<CashObligationJson> net(
            KindEnum kind, List<T> items, Function<T, LocalDate> date, Function<T, Money> cashIn) {
        return items.stream().collect(Collectors.toMap(date, cashIn, Money::plus, TreeMap::new)).entrySet().stream()
                .filter(day -> !day.getValue().isZero())
                .map(day -> one(kind, day.getKey(), day.getValue()));
    }

    private static CashObligationJson one(KindEnum kind, LocalDate date, Money amount) {
        return new CashObligationJson().kind(kind).date(date).amount(amount.yuan());
    }
}
