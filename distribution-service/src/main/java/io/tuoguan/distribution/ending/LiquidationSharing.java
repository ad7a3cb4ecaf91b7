package io.tuoguan.distribution.ending;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.FinalShareJson;
import io.tuoguan.contract.model.HolderPositionJson;
import io.tuoguan.core.Money;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.register.LedgerDay;
import io.tuoguan.core.terms.HolderTerms;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.distribution.domain.holder.HoldingKey;
import io.tuoguan.distribution.domain.liquidation.ClassSharing;
import io.tuoguan.distribution.domain.liquidation.FinalPayout;
import io.tuoguan.distribution.domain.liquidation.PayoutTotals;
import io.tuoguan.distribution.domain.lot.HeldLots;
import io.tuoguan.distribution.domain.lotfee.LotFeeCalculator;
import io.tuoguan.distribution.domain.register.Snapshot;
import io.tuoguan.distribution.outbound.ValuationFeed;
import io.tuoguan.distribution.register.Holdings;
import io.tuoguan.distribution.store.LedgerStore;
import io.tuoguan.distribution.store.LotStore;
import io.tuoguan.distribution.store.PayoutStore;
import io.tuoguan.distribution.store.RegisterStore;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.mirror.CalendarMirror;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Shares what a liquidation leaves among the holders, and tells valuation what the lots' fees came to. It reads the
 * register in several passes, and holds one page of it at a time. Its caller holds the fund's lock.
 */
@ApplicationScoped
class LiquidationSharing {

    private static final int HOLDERS_A_READ = 10_000;

    /** The close that is shared, and how the lots' fees are settled. */
    private record LastClose(
            LedgerDay day,
            LotFeeCalculator fees,
            NavigableMap<LocalDate, LedgerDay> sinceTermination,
            Calendars calendars) {}

    private final PayoutStore payouts;
    private final RegisterStore registers;
    private final LedgerStore ledger;
    private final Holdings holdings;
    private final LotStore lots;
    private final CalendarMirror calendars;
    private final ValuationFeed valuation;
    private final Workers workers;
    private final AuditTrail audit;

    LiquidationSharing(
            PayoutStore payouts,
            RegisterStore registers,
            LedgerStore ledger,
            Holdings holdings,
            LotStore lots,
            CalendarMirror calendars,
            ValuationFeed valuation,
            Workers workers,
            AuditTrail audit) {
        this.payouts = payouts;
        this.registers = registers;
        this.ledger = ledger;
        this.holdings = holdings;
        this.lots = lots;
        this.calendars = calendars;
        this.valuation = valuation;
        this.workers = workers;
        this.audit = audit;
    }

    /** Returns false, and changes nothing, if the fund has been shared already. */
    Uni<Boolean> share(Fund fund, FinalShareJson share, String by) {
        return payouts.hasAny(fund.code())
                .flatMap(done -> done
                        ? Uni.createFrom().item(false)
                        : shareNow(fund, share, by).replaceWith(true));
    }

    private Uni<Void> shareNow(Fund fund, FinalShareJson share, String by) {
        Map<String, ClassSharing> classes = new LinkedHashMap<>();
        share.getClasses()
                .forEach(part -> classes.put(part.getShareClass(), new ClassSharing(Money.round(part.getAmount()))));
        return load(fund, share.getDate(), share.getTerminatedOn())
                .call(() -> survey(fund, share.getDate(), classes))
                .chain(close -> pay(fund, share, close, classes).chain(totals -> record(fund, close.day, totals, by)));
    }

    private Uni<LastClose> load(Fund fund, LocalDate date, LocalDate terminatedOn) {
        String code = fund.code();
        return registers
                .asOf(code, date)
                .chain(() -> lots.firstApplied(code, date))
                .chain(oldest -> Uni.combine()
                        .all()
                        .unis(
                                ledger.day(code, date),
                                lots.sums(code, date),
                                ledger.indices(code, fund.terms(date).benchmark(), oldest),
                                ledger.since(code, terminatedOn),
                                calendars.calendars())
                        .usingConcurrencyOf(1)
                        .with((day, sums, indices, closes, known) ->
                                new LastClose(day, new LotFeeCalculator(sums, indices), closes, known)));
    }

    /** Goes through the register until every class knows who gets its leftover fen. */
    private Uni<Void> survey(Fund fund, LocalDate date, Map<String, ClassSharing> classes) {
        if (classes.values().stream().allMatch(ClassSharing::isReady)) {
            return Uni.createFrom().voidItem();
        }
        return eachPage(
                        fund,
                        date,
                        classes.keySet(),
                        page -> workers.compute(() -> {
                            page.forEach(each -> requireNonNull(classes.get(each.getShareClass()))
                                    .survey(holding(each, Map.of()).weight()));
                            return page;
                        }))
                .invoke(() -> classes.values().forEach(ClassSharing::endPass))
                .chain(() -> survey(fund, date, classes));
    }

    private Uni<PayoutTotals> pay(Fund fund, FinalShareJson share, LastClose close, Map<String, ClassSharing> classes) {
        LocalDate date = share.getDate();
        Terms terms = fund.terms(date);
        Map<String, FinalPayout.Termination> ends = classes.keySet().stream()
                .collect(Collectors.toMap(
                        Function.identity(),
                        shareClass -> FinalPayout.Termination.of(
                                share.getTerminatedOn(), shareClass, close.sinceTermination, close.calendars)));
        Function<FinalPayout.Holding, FinalPayout> payout = held -> FinalPayout.of(
                terms,
                held,
                requireNonNull(classes.get(held.key().shareClass())),
                requireNonNull(ends.get(held.key().shareClass())),
                close.fees);
        PayoutTotals totals = new PayoutTotals(List.copyOf(classes.keySet()));
        return eachPage(fund, date, classes.keySet(), page -> holdings.lotsOf(fund, page, date)
                        .chain(held -> workers.compute(() -> page.stream()
                                .map(each -> payout.apply(holding(each, held)))
                                .toList()))
                        .invoke(paid -> paid.forEach(totals::add))
                        .chain(paid -> payouts.add(fund.code(), paid)))
                .replaceWith(totals);
    }

    /** Gives the holdings of these classes to the work, a page at a time and always in the same order. */
    private Uni<Void> eachPage(
            Fund fund, LocalDate date, Set<String> classes, Function<List<HolderPositionJson>, Uni<?>> work) {
        AtomicReference<String> cursor = new AtomicReference<>("");
        return Multi.createBy()
                .repeating()
                .uni(() -> holdings.figures(fund, date, Cursor.of(cursor.get(), HOLDERS_A_READ))
                        .call(page -> work.apply(page.items().stream()
                                .filter(each -> classes.contains(each.getShareClass()))
                                .toList()))
                        .map(page -> requireNonNullElse(page.next(), ""))
                        .invoke(cursor::set))
                .whilst(next -> !next.isEmpty())
                .collect()
                .last()
                .replaceWithVoid();
    }

    private static FinalPayout.Holding holding(HolderPositionJson position, Map<HoldingKey, HeldLots> held) {
        HoldingKey key = new HoldingKey(position.getHolder(), position.getShareClass());
        BigDecimal unpaid = requireNonNullElse(position.getUnpaid(), BigDecimal.ZERO);
        return new FinalPayout.Holding(
                key,
                position.getUnits(),
                unpaid,
                held.getOrDefault(key, new HeldLots()).all());
    }

    private Uni<Void> record(Fund fund, LedgerDay day, PayoutTotals totals, String by) {
        String code = fund.code();
        Snapshot holders = Snapshot.of(
                day,
                HolderTerms.Occasion.TERMINATION,
                fund.holderTerms(day.date()).register());
        Map<String, ?> detail = Map.of("holdings", totals.holdings(), "paid", totals.paid());
        return registers
                .addSnapshots(code, List.of(holders))
                .chain(() -> audit.append(code, by, "liquidation.shared", detail))
                .chain(() -> valuation.settledLots(code, totals));
    }
}
