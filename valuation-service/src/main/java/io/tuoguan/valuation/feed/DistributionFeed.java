package io.tuoguan.valuation.feed;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.IndexLevelJson;
import io.tuoguan.contract.model.IndexUpdateJson;
import io.tuoguan.core.Decimals;
import io.tuoguan.core.Json;
import io.tuoguan.core.Money;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.register.LedgerDay;
import io.tuoguan.platform.outbox.Courier;
import io.tuoguan.platform.outbox.Outbox;
import io.tuoguan.valuation.day.StoredDay;
import io.tuoguan.valuation.domain.close.ClosedDay;
import io.tuoguan.valuation.domain.close.Holding;
import io.tuoguan.valuation.domain.close.Valuation;
import io.tuoguan.valuation.domain.input.IndexLevel;
import io.tuoguan.valuation.domain.input.Market;
import io.tuoguan.valuation.domain.input.SecurityKind;
import io.tuoguan.valuation.domain.ledger.Head;
import io.tuoguan.valuation.domain.ledger.Posting;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the holder register is told. Each call belongs in the transaction that made it true. */
@ApplicationScoped
public class DistributionFeed {

    public static final String RECEIVER = "distribution";

    private static final int LIQUID_WITHIN_DAYS = 5;
    private static final Set<SecurityKind> SOVEREIGN =
            Set.of(SecurityKind.GOVERNMENT_BOND, SecurityKind.CENTRAL_BANK_BILL, SecurityKind.POLICY_BANK_BOND);

    private final Outbox outbox;
    private final Courier courier;

    DistributionFeed(Outbox outbox, Courier courier) {
        this.outbox = outbox;
        this.courier = courier;
    }

    public Uni<Void> day(String fund, StoredDay stored, ClosedDay closed, Market market, Calendars calendars) {
        Valuation day = stored.valuation();
        List<LedgerDay.Payable> payables = stored.terms().fees().entrySet().stream()
                .filter(fee ->
                        fee.getValue().floating() != null || fee.getValue().refund() != null)
                .map(fee -> new LedgerDay.Payable(
                        fee.getKey(),
                        day.balance(
                                        fee.getValue().floating() == null
                                                ? Head.FEE_WITHHELD.account(fee.getKey())
                                                : Head.payable(fee.getKey(), fee.getValue()))
                                .negate()))
                .toList();
        return outbox.add(
                fund,
                "/distribution/v1/funds/" + fund + "/days/" + day.date(),
                Json.write(new LedgerDay(
                        day.date(),
                        day.classes().stream()
                                .map(each -> new LedgerDay.ClassDay(
                                        each.shareClass(),
                                        each.units(),
                                        each.netAssets(),
                                        each.nav(),
                                        each.cumulativeNav(),
                                        each.distributable()))
                                .toList(),
                        day.balance(Head.INCOME_PAYABLE.account()).negate(),
                        payables,
                        day.figures().deviationPct(),
                        stored.terms().isMoneyFund() ? liquidPct(day, market, calendars) : null,
                        day.figures().topTenPct(),
                        stored.version(),
                        stored.version() > 1 ? closed.accruals() : List.of(),
                        sidePocket(closed))),
                null);
    }

    public Uni<Void> indices(String scope, List<IndexLevel> levels) {
        return levels.isEmpty()
                ? Uni.createFrom().voidItem()
                : outbox.add(scope, "/distribution/v1/indices", revision -> new IndexUpdateJson()
                        .revision(revision)
                        .scope(scope)
                        .levels(levels.stream()
                                .map(level -> Json.recast(level, IndexLevelJson.class))
                                .toList()));
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> deliver() {
        return courier.deliverDue(RECEIVER);
    }

    private static LedgerDay.@Nullable SidePocket sidePocket(ClosedDay day) {
        LocalDate frozenOn = day.valuation().memos().sidePocketOn();
        if (frozenOn == null) {
            return null;
        }
        List<Posting> ofCash = day.vouchers().stream()
                .flatMap(voucher -> voucher.postings().stream())
                .filter(posting -> posting.account().equals(Head.SIDE_CASH.account()))
                .toList();
        return new LedgerDay.SidePocket(
                frozenOn, Money.sum(ofCash, posting -> posting.amount().negate().atLeastZero()));
    }

    /** Absent while the calendar does not reach far enough. */
    private static @Nullable BigDecimal liquidPct(Valuation day, Market market, Calendars calendars) {
        LocalDate horizon = calendars
                .get(CalendarId.EXCHANGE)
                .openDaysAfter(day.date(), LIQUID_WITHIN_DAYS)
                .date();
        if (horizon == null || day.netAssets().signum() <= 0) {
            return null;
        }
        List<Holding> liquid = day.holdings().stream()
                .filter(holding -> holding.value().signum() > 0
                        && (SOVEREIGN.contains(holding.kind())
                                || !requireNonNullElse(
                                                market.security(holding.security())
                                                        .maturity(),
                                                LocalDate.MAX)
                                        .isAfter(horizon)))
                .toList();
        return Decimals.percent(
                Money.sum(liquid, Holding::value)
                        .plus(day.balance(Head.CASH.account()))
                        .yuan(),
                day.netAssets().yuan(),
                12);
    }
}
