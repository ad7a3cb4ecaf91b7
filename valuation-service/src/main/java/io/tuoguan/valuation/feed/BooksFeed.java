package io.tuoguan.valuation.feed;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.BooksUpdateJson;
import io.tuoguan.contract.model.FeeDueJson;
import io.tuoguan.contract.model.FeePaidJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.core.terms.InstructionTerms;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.outbox.Courier;
import io.tuoguan.platform.outbox.Outbox;
import io.tuoguan.valuation.day.DayStore;
import io.tuoguan.valuation.domain.close.FeeDue;
import io.tuoguan.valuation.domain.close.Holding;
import io.tuoguan.valuation.domain.close.Valuation;
import io.tuoguan.valuation.domain.fund.Fund;
import io.tuoguan.valuation.domain.input.Confirmation;
import io.tuoguan.valuation.domain.input.Market;
import io.tuoguan.valuation.domain.input.Trade;
import io.tuoguan.valuation.domain.ledger.Head;
import io.tuoguan.valuation.input.InputStore;
import io.tuoguan.valuation.register.RegisterDayStore;
import io.tuoguan.valuation.terms.TermsStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the instruction service what the books hold and owe. Each call belongs in the transaction that changed them. */
@ApplicationScoped
public class BooksFeed {

    /** As far back as the instruction service looks for what it has paid. */
    private static final int RECENT_DAYS = 120;

    record Claim(String ref, String claims) {}

    /** What settles after the last close, and what was paid lately. */
    private record Pending(
            List<Trade> trades,
            List<RegisterDay> registered,
            List<Confirmation> confirmations,
            List<FeePaidJson> payments,
            List<Claim> claims) {}

    private final Sql sql;
    private final Outbox outbox;
    private final Courier courier;
    private final InputStore inputs;
    private final DayStore days;
    private final TermsStore terms;
    private final RegisterDayStore register;

    BooksFeed(
            Sql sql,
            Outbox outbox,
            Courier courier,
            InputStore inputs,
            DayStore days,
            TermsStore terms,
            RegisterDayStore register) {
        this.register = register;
        this.sql = sql;
        this.outbox = outbox;
        this.courier = courier;
        this.inputs = inputs;
        this.days = days;
        this.terms = terms;
    }

    /** Whether a payment with this trade reference is one that the ledger books by itself. */
    public static boolean isRepayment(String tradeRef) {
        return tradeRef.endsWith(Obligations.AT_MATURITY);
    }

    public Uni<Void> opening(String fund, Valuation day) {
        return terms.history(fund)
                .flatMap(history -> send(
                        fund,
                        day,
                        history,
                        history.on(day.date()).fees().entrySet().stream()
                                .map(fee -> new FeeDue(
                                        fee.getKey(),
                                        day.date(),
                                        day.balance(Head.payable(fee.getKey(), fee.getValue()))
                                                .negate()))
                                .toList()));
    }

    /** After dealings have come or gone. */
    public Uni<Void> refresh(Fund fund) {
        return fund.openingDate() == null
                ? Uni.createFrom().voidItem()
                : days.valuation(fund, fund.lastDay()).flatMap(last -> terms.history(fund.code())
                        .flatMap(history -> send(fund.code(), last, history, List.of())));
    }

    public Uni<Void> send(String fund, Valuation last, TermsHistory history, List<FeeDue> feesDue) {
        InstructionTerms rules = history.on(last.date().plusDays(1)).instructions();
        return pending(fund, last.date())
                .flatMap(pending -> inputs.market(
                                fund,
                                Stream.concat(
                                                pending.trades.stream().map(Trade::security),
                                                last.holdings().stream()
                                                        .filter(Obligations::matures)
                                                        .map(Holding::security))
                                        .distinct()
                                        .toList(),
                                DateRange.only(last.date()))
                        .map(market -> update(last, pending, market, rules)
                                .feesDue(feesDue.stream()
                                        .map(due -> Json.recast(due, FeeDueJson.class))
                                        .toList())))
                .flatMap(books -> outbox.add(fund, "/instruction/v1/funds/" + fund + "/books", books::revision));
    }

    /** With both ends of each range given, PostgreSQL keeps one plan. */
    private Uni<Pending> pending(String fund, LocalDate day) {
        LocalDate next = day.plusDays(1);
        LocalDate recent = next.minusDays(RECENT_DAYS);
        String settling = " where scope = ?1 and settle_date between ?2 and ?3";
        String dated = " where scope = ?1 and date between ?2 and ?3";
        return sql.together(Uni.combine()
                .all()
                .unis(
                        sql.list(Trade.class, "select * from trade" + settling, fund, next, DateRange.LATEST),
                        register.settlingAfter(fund, day),
                        sql.list(
                                Confirmation.class,
                                "select * from confirmation" + settling,
                                fund,
                                next,
                                DateRange.LATEST),
                        sql.list(
                                FeePaidJson.class,
                                "select fee, date, amount from fee_payment" + dated,
                                fund,
                                recent,
                                DateRange.LATEST),
                        sql.list(
                                Claim.class,
                                "select ref, claims from movement" + dated + " and claims is not null",
                                fund,
                                recent,
                                DateRange.LATEST))
                .with(Pending::new));
    }

    private static BooksUpdateJson update(
            Valuation last, Pending pending, Market market, @Nullable InstructionTerms rules) {
        // A derivative's cash moves at the futures firm.
        List<Trade> settling = pending.trades.stream()
                .filter(trade -> trade.effect() == null)
                .map(trade -> trade.inYuan(market, last.date()))
                .toList();
        Set<String> paid = pending.claims.stream().map(Claim::claims).collect(Collectors.toSet());
        // One that was paid by itself is no part of its exchange's net amount.
        Predicate<Trade> netted = trade -> rules != null
                && rules.exchange()
                        .markets()
                        .contains(market.security(trade.security()).market())
                && !paid.contains(trade.identity());
        return new BooksUpdateJson()
                .date(last.date())
                .holdings(Obligations.holdings(last, settling, market))
                .obligations(Stream.concat(
                                Obligations.of(last, settling, netted, pending.confirmations, pending.registered),
                                Obligations.maturing(last, market))
                        .toList())
                .feePayments(pending.payments)
                .booked(pending.claims.stream().map(Claim::ref).toList());
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> deliver() {
        return courier.deliverDue("instruction");
    }
}
