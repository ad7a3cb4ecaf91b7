package io.tuoguan.valuation.outbound;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.model.IndexUpdateJson;
import io.tuoguan.core.Json;
import io.tuoguan.core.Money;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.register.IncomeCorrection;
import io.tuoguan.core.register.LedgerDay;
import io.tuoguan.core.register.RegisterRequest;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.platform.outbox.Outbox;
import io.tuoguan.valuation.domain.books.ClosedDay;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Posting;
import io.tuoguan.valuation.domain.ledger.SubAccount;
import io.tuoguan.valuation.domain.model.IndexLevel;
import io.tuoguan.valuation.domain.model.Market;
import io.tuoguan.valuation.store.ledger.StoredDay;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells the distribution service of closed days and index levels. Each call belongs in the transaction that made it
 * true.
 */
@ApplicationScoped
public class DistributionFeed {

    public static final String RECEIVER = "distribution";

    private final Outbox outbox;
    private final MessageMapper mapper;

    DistributionFeed(Outbox outbox, MessageMapper mapper) {
        this.outbox = outbox;
        this.mapper = mapper;
    }

    public Uni<Void> day(String fund, StoredDay stored, ClosedDay closed, Market market, Calendars calendars) {
        Valuation day = stored.valuation();
        List<LedgerDay.LiquidStep> liquid =
                stored.terms().isMoneyFund() ? LiquidAssets.steps(day, market, calendars) : List.of();
        LedgerDay message = new LedgerDay(
                day.date(),
                day.classes().stream()
                        .map(each -> new LedgerDay.ClassDay(
                                each.shareClass(),
                                each.units(),
                                each.netAssets(),
                                each.nav(),
                                each.cumulativeNav(),
                                each.distributable(),
                                each.split() == null ? null : each.splitRatio()))
                        .toList(),
                day.balance(SubAccount.INCOME_PAYABLE.account()).negate(),
                payablesByLot(day, stored.terms()),
                day.figures().deviationPct(),
                liquid.size() == 1 ? liquid.get(0).liquidPct() : null,
                day.figures().topTenPct(),
                stored.version(),
                stored.version() > 1 ? closed.accruals() : List.of(),
                sidePocket(closed),
                liquid.size() > 1 ? liquid : null);
        return outbox.add(fund, "/distribution/v1/funds/" + fund + "/days/" + day.date(), Json.write(message), null);
    }

    public Uni<Void> indices(String scope, List<IndexLevel> levels) {
        if (levels.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        IndexUpdateJson update = new IndexUpdateJson()
                .scope(scope)
                .levels(levels.stream().map(mapper::json).toList());
        return outbox.add(scope, revision -> DistributionCalls.putIndexLevels(update.revision(revision)));
    }

    /** Asks the register to confirm a day's orders and allocate its income, and returns the question's revision. */
    public Uni<Long> ask(String fund, LocalDate previous, LocalDate date, ClosedDay day) {
        return outbox.addNumbered(
                fund,
                revision -> DistributionCalls.putRegisterRequest(
                        fund,
                        date,
                        mapper.json(
                                new RegisterRequest(revision, previous, day.accruals(), day.incomes(), day.splits()))));
    }

    /** Tells the register of a money fund's restatement, unless that changed no income. */
    public Uni<Void> correction(String fund, int restatement, IncomeCorrection correction) {
        return correction.days().isEmpty()
                ? Uni.createFrom().voidItem()
                : outbox.add(fund, DistributionCalls.putIncomeCorrection(fund, restatement, mapper.json(correction)));
    }

    /** Lists what the books owe of each fee that the register works out by lot. */
    private static List<LedgerDay.Payable> payablesByLot(Valuation day, Terms terms) {
        return terms.fees().entrySet().stream()
                .filter(fee ->
                        fee.getValue().floating() != null || fee.getValue().refund() != null)
                .map(fee -> {
                    Account owedIn = fee.getValue().floating() == null
                            ? SubAccount.FEE_WITHHELD.account(fee.getKey())
                            : SubAccount.payable(fee.getKey(), fee.getValue());
                    return new LedgerDay.Payable(
                            fee.getKey(), day.balance(owedIn).negate());
                })
                .toList();
    }

    static LedgerDay.@Nullable SidePocket sidePocket(ClosedDay day) {
        LocalDate frozenOn = day.valuation().memos().sidePocketOn();
        if (frozenOn == null) {
            return null;
        }
        // What the side pocket pays for its costs does not reach its holders.
        List<Posting> ofCash = day.vouchers().stream()
                .filter(voucher -> voucher.postings().stream()
                        .noneMatch(posting -> posting.account().equals(SubAccount.SIDE_COSTS.account())))
                .flatMap(voucher -> voucher.postings().stream())
                .filter(posting -> posting.account().equals(SubAccount.SIDE_CASH.account()))
                .toList();
        return new LedgerDay.SidePocket(
                frozenOn, Money.sum(ofCash, posting -> posting.amount().negate().atLeastZero()));
    }
}
