package io.tuoguan.valuation.input;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Faults;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.close.ArrivalCheck;
import io.tuoguan.valuation.domain.lifecycle.Liquidation;
import io.tuoguan.valuation.domain.model.Confirmation;
import io.tuoguan.valuation.domain.model.CorporateAction;
import io.tuoguan.valuation.domain.model.Event;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.domain.model.FxRate;
import io.tuoguan.valuation.domain.model.IndexLevel;
import io.tuoguan.valuation.domain.model.InputRow;
import io.tuoguan.valuation.domain.model.Market;
import io.tuoguan.valuation.domain.model.Price;
import io.tuoguan.valuation.domain.model.Security;
import io.tuoguan.valuation.domain.model.Trade;
import io.tuoguan.valuation.store.fund.TermsStore;
import io.tuoguan.valuation.store.input.InputKind;
import io.tuoguan.valuation.store.input.InputStore;
import io.tuoguan.valuation.store.ledger.DayStore;
import io.tuoguan.valuation.store.ledger.LedgerStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a file's new rows against what is stored. It refuses, or returns what the sender should know. */
@ApplicationScoped
public class InputChecks {

    private final InputStore inputs;
    private final DayStore days;
    private final LedgerStore ledger;
    private final TermsStore terms;

    InputChecks(InputStore inputs, DayStore days, LedgerStore ledger, TermsStore terms) {
        this.inputs = inputs;
        this.days = days;
        this.ledger = ledger;
        this.terms = terms;
    }

    /** The rows are all of one kind, and there is at least one. {@code fund} is absent for the shared data. */
    public Uni<List<Note>> check(@Nullable Fund fund, List<? extends InputRow> rows) {
        String scope = fund == null ? Sql.SHARED : fund.code();
        InputRow sample = rows.get(0);
        if (sample instanceof Security) {
            return securities(scope, InputKind.SECURITIES.among(rows));
        }
        if (sample instanceof Price) {
            List<Price> prices = InputKind.PRICES.among(rows);
            return known(scope, prices).replaceWith(() -> latePrices(fund, prices));
        }
        if (sample instanceof CorporateAction) {
            List<CorporateAction> actions = InputKind.ACTIONS.among(rows);
            return known(scope, actions).chain(() -> lateActions(scope, actions));
        }
        return fund == null || sample instanceof FxRate || sample instanceof IndexLevel
                ? Uni.createFrom().item(List.of())
                : dealings(fund, rows);
    }

    private Uni<List<Note>> dealings(Fund fund, List<? extends InputRow> rows) {
        fund.requireOurs();
        LocalDate terminated = fund.terminatedOn();

        return Uni.combine()
                .all()
                .unis(
                        terms.history(fund.code()),
                        days.valuation(fund, fund.lastDay()),
                        inputs.dealings(fund.code(), DateRange.after(fund.lastDay())),
                        inputs.traded(
                                fund.code(),
                                rows.stream().flatMap(InputRow::securities).collect(Collectors.toSet()),
                                fund.lastDay()))
                .usingConcurrencyOf(1)
                .with((history, last, waiting, market) -> {
                    if (terminated != null) {
                        Refusal.ifAny(rows.stream()
                                .flatMap(row -> Liquidation.stopped(terminated, row, market).stream())
                                .toList());
                    }
                    Refusal.ifAny(faults(new ArrivalCheck(history, last, waiting), rows, market));
                    return List.of();
                });
    }

    private static List<Fault> faults(ArrivalCheck admission, List<? extends InputRow> rows, Market market) {
        InputRow sample = rows.get(0);
        if (sample instanceof Trade) {
            return admission.trades(InputKind.TRADES.among(rows), market);
        }
        if (sample instanceof Event) {
            return admission.events(InputKind.EVENTS.among(rows), market);
        }
        return sample instanceof Confirmation
                ? admission.confirmations(InputKind.REGISTRAR.among(rows))
                : admission.payments(InputKind.PAYMENTS.among(rows));
    }

    private Uni<Market> known(String scope, List<? extends InputRow> rows) {
        return inputs.master(scope, rows.stream().flatMap(InputRow::securities).collect(Collectors.toSet()))
                .invoke(market -> Faults.of(rows.stream().flatMap(row -> row.securities()
                                .filter(code -> market.find(code).isEmpty())
                                .map(code -> Market.unknown(code, row.source(), "security"))))
                        .refuseIfAny());
    }

    /** A security that is in the books cannot become another kind of thing. */
    private Uni<List<Note>> securities(String scope, List<Security> rows) {
        Map<String, Security> arriving =
                rows.stream().collect(Collectors.toMap(Security::security, Function.identity()));
        return InTurn.inBatches(List.copyOf(arriving.keySet()), codes -> inputs.overruledBy(scope, codes)
                        .map(stored -> stored.stream()
                                .filter(old -> !old.isBookedLike(requireNonNull(arriving.get(old.security()))))
                                .map(Security::security)
                                .toList()))
                .flatMap(changed -> ledger.bookings(scope, changed, DateRange.EARLIEST))
                .map(bookings -> bookings.stream()
                        .map(booked -> inUse(requireNonNull(arriving.get(booked.security())), booked.fund()))
                        .toList())
                .invoke(faults -> Refusal.ifAny(Refusal.Kind.CONFLICT, faults))
                .replaceWith(List.of());
    }

    private static Fault inUse(Security security, String fund) {
        return security.source()
                .fault("security-in-use", "kind", say("valuation.security.in-books", security.security(), fund));
    }

    private static List<Note> latePrices(@Nullable Fund fund, List<Price> prices) {
        if (fund == null || fund.openingDate() == null) {
            return List.of();
        }
        LocalDate opened = fund.openingDate();
        long late = prices.stream()
                .filter(price -> price.date().isAfter(opened) && !price.date().isAfter(fund.lastDay()))
                .count();
        return late == 0
                ? List.of()
                : List.of(new Note("day-closed", fund.code(), say("valuation.price.closed-days", late)));
    }

    /** One fund's own action is refused if it comes too late. A shared one still serves the other funds. */
    private Uni<List<Note>> lateActions(String scope, List<CorporateAction> actions) {
        Set<String> securities = actions.stream().map(CorporateAction::security).collect(Collectors.toSet());
        LocalDate earliest =
                Collections.min(actions.stream().map(CorporateAction::exDate).toList());
        return bookingsOf(scope, securities, earliest)
                .map(bookings -> bookings.stream().collect(Collectors.groupingBy(LedgerStore.Booking::security)))
                .map(bookings -> actions.stream()
                        .flatMap(action -> missedBy(bookings.getOrDefault(action.security(), List.of()), action))
                        .distinct()
                        .toList())
                .invoke(late -> {
                    if (!scope.equals(Sql.SHARED)) {
                        Refusal.ifAny(late);
                    }
                })
                .map(late -> late.stream()
                        .map(fault -> new Note(fault.code(), say("valuation.row", fault.row()), fault.message()))
                        .toList());
    }

    /** Locked shares go ex with their listed share, so their bookings count as its own. */
    private Uni<List<LedgerStore.Booking>> bookingsOf(String scope, Set<String> securities, LocalDate day) {
        return inputs.lockedShares(scope).flatMap(locked -> {
            Map<String, String> listed = new HashMap<>();
            locked.forEach(each -> each.listedShare()
                    .filter(securities::contains)
                    .ifPresent(share -> listed.put(each.security(), share)));
            securities.forEach(code -> listed.put(code, code));
            return ledger.bookings(scope, listed.keySet(), day).map(bookings -> bookings.stream()
                    .map(booked -> new LedgerStore.Booking(
                            booked.fund(),
                            requireNonNull(listed.get(booked.security())),
                            booked.first(),
                            booked.last()))
                    .toList());
        });
    }

    private static Stream<Fault> missedBy(List<LedgerStore.Booking> bookings, CorporateAction action) {
        return bookings.stream()
                .filter(booked -> booked.mayHaveHeldOn(action.exDate()))
                .map(booked -> say("valuation.action.missed", booked.fund(), action.exDate(), action.identity()))
                .map(message -> action.source().fault("day-closed", "ex_date", message));
    }
}
