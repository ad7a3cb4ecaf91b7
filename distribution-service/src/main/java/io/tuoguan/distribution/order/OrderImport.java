package io.tuoguan.distribution.order;

import static io.tuoguan.core.message.Messages.say;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.ReceiptJson;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Twins;
import io.tuoguan.core.Upload;
import io.tuoguan.core.terms.DividendTerms;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.distribution.domain.confirmation.ClosedDays;
import io.tuoguan.distribution.domain.confirmation.OrderPrecheck;
import io.tuoguan.distribution.domain.holder.Freeze;
import io.tuoguan.distribution.domain.holder.HolderChoices;
import io.tuoguan.distribution.domain.holder.HolderFile;
import io.tuoguan.distribution.domain.order.Order;
import io.tuoguan.distribution.domain.order.OrderFile;
import io.tuoguan.distribution.register.Holdings;
import io.tuoguan.distribution.store.HolderStore;
import io.tuoguan.distribution.store.ImportLog;
import io.tuoguan.distribution.store.LedgerStore;
import io.tuoguan.distribution.store.OrderStore;
import io.tuoguan.distribution.store.RegisterRow;
import io.tuoguan.distribution.store.RegisterStore;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.platform.outbox.DutyFeed;
import io.tuoguan.platform.problem.Problems;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Imports a file of confirmations whole or not at all. Its caller holds the fund's lock. */
@ApplicationScoped
class OrderImport {

    private final RegisterStore registers;
    private final OrderStore orders;
    private final HolderStore holders;
    private final Holdings holdings;
    private final ImportLog imports;
    private final LedgerStore ledger;
    private final Workers workers;
    private final DutyFeed dutyFeed;
    private final Callers callers;

    OrderImport(
            RegisterStore registers,
            OrderStore orders,
            HolderStore holders,
            Holdings holdings,
            ImportLog imports,
            LedgerStore ledger,
            Workers workers,
            DutyFeed dutyFeed,
            Callers callers) {
        this.registers = registers;
        this.orders = orders;
        this.holders = holders;
        this.holdings = holdings;
        this.imports = imports;
        this.ledger = ledger;
        this.workers = workers;
        this.dutyFeed = dutyFeed;
        this.callers = callers;
    }

    /**
     * With {@code confirmed} the sender vouches for orders that are 0.5% or more off their NAV.
     *
     * @param splitOn the day of a coming split, after which orders are in units that the register does not have yet
     */
    Uni<ReceiptJson> receive(Fund fund, Upload upload, boolean confirmed, @Nullable LocalDate splitOn) {
        return registers.open(fund.code()).map(RegisterRow::appliedThrough).flatMap(applied -> read(
                        fund, applied, upload)
                .flatMap(file -> newOrders(fund, applied, file.rows(), splitOn).flatMap(fresh -> dealingPrices(
                                fund, applied, inPresentUnits(fresh, applied, splitOn), confirmed)
                        .flatMap(notes -> store(fund.code(), upload, file, fresh)
                                .map(receipt -> receipt.notes(Problems.json(withRepeats(notes, file.rows(), fresh)))))
                        .call(() -> dutyFeed.registrarData(
                                fund.code(),
                                fund.terms(applied),
                                fresh.stream().map(Order::confirmDate),
                                upload.name(),
                                callers.name())))));
    }

    private static List<Note> withRepeats(List<Note> notes, List<Order> rows, List<Order> fresh) {
        return fresh.size() == rows.size()
                ? notes
                : Stream.concat(notes.stream(), Twins.noteOf(rows, Order::ref, Order::row).stream())
                        .toList();
    }

    /** A money fund deals at 1.00, which reading the file has checked. */
    private Uni<List<Note>> dealingPrices(Fund fund, LocalDate applied, List<Order> fresh, boolean confirmed) {
        if (fresh.isEmpty() || fund.terms(applied).isMoneyFund()) {
            return Uni.createFrom().item(List.of());
        }
        LocalDate oldest = Collections.min(fresh.stream().map(Order::applyDate).toList());
        return ledger.since(fund.code(), oldest)
                .flatMap(closes ->
                        workers.compute(() -> OrderPrecheck.dealingPrices(fresh, new ClosedDays(closes), confirmed)));
    }

    private Uni<HolderFile<Order>> read(Fund fund, LocalDate applied, Upload upload) {
        return workers.compute(() -> OrderFile.read(
                upload.name(),
                upload.bytes(),
                fund.classes(),
                fund.terms(applied).isMoneyFund()));
    }

    /** The rows that are not stored yet. Refuses those that the register is certain not to take. */
    private Uni<List<Order>> newOrders(Fund fund, LocalDate applied, List<Order> rows, @Nullable LocalDate splitOn) {
        return InTurn.inBatches(rows, batch -> orders.withRefsOf(fund.code(), batch)
                        .map(stored -> OrderFile.fresh(batch, stored, applied)))
                // A row may also repeat one of another batch.
                .map(unstored -> OrderFile.fresh(unstored, List.of(), applied))
                .invoke(fresh -> refuseAfterTermination(fund, fresh))
                .call(fresh -> fresh.isEmpty() ? Uni.createFrom().voidItem() : precheck(fund, applied, fresh, splitOn));
    }

    private Uni<ReceiptJson> store(String fund, Upload upload, HolderFile<Order> file, List<Order> fresh) {
        return holders.put(fund, file.identities())
                .chain(() -> imports.receive(
                        fund,
                        "confirmations",
                        upload,
                        file.rows().size(),
                        fresh.size(),
                        number -> orders.add(fund, number, fresh)));
    }

    private static void refuseAfterTermination(Fund fund, List<Order> fresh) {
        Refusal.ifAny(fresh.stream()
                .filter(order -> fund.isEndedBefore(order.applyDate()))
                .map(order -> order.fault(
                        "dealing-stopped", "apply_date", say("distribution.order.terminated", fund.terminatedOn())))
                .toList());
    }

    /** A money fund's balances are known only through its last close, and lots through the last day applied. */
    private Uni<Void> precheck(Fund fund, LocalDate applied, List<Order> fresh, @Nullable LocalDate splitOn) {
        boolean money = fund.terms(applied).isMoneyFund();
        return registers
                .asOf(fund.code(), null)
                .flatMap(closed -> InTurn.inBatches(
                        ofLeavingHolders(fresh),
                        some -> certainFaults(
                                fund,
                                money,
                                money ? closed : applied,
                                some.stream().flatMap(List::stream).toList(),
                                splitOn)))
                .invoke(Refusal::ifAny)
                .replaceWithVoid();
    }

    /** For each holder who gives up units, all its orders. No holder's orders bear on another's. */
    private static List<List<Order>> ofLeavingHolders(List<Order> fresh) {
        Map<String, List<Order>> byHolder = new LinkedHashMap<>();
        fresh.stream()
                .filter(order -> !order.business().isEntry())
                .forEach(order -> byHolder.computeIfAbsent(order.holder(), holder -> new ArrayList<>(1)));
        fresh.forEach(order -> byHolder.computeIfPresent(order.holder(), (holder, own) -> {
            own.add(order);
            return own;
        }));
        return List.copyOf(byHolder.values());
    }

    /** Tries some holders' orders, with those of theirs that wait, on the register as of {@code day}. */
    private Uni<List<Fault>> certainFaults(
            Fund fund, boolean money, LocalDate day, List<Order> fresh, @Nullable LocalDate splitOn) {
        String code = fund.code();
        Set<String> leaving = Set.copyOf(Order.holders(fresh));
        return Uni.combine()
                .all()
                .unis(
                        orders.ofHolders(code, leaving, day),
                        holdings.of(fund, leaving, day),
                        holders.choices(code, leaving))
                .usingConcurrencyOf(1)
                .withUni((waiting, held, choices) -> workers.compute(() -> {
                    List<Order> all = Stream.concat(waiting.stream(), fresh.stream())
                            .sorted(Order.BOOKING_ORDER)
                            .toList();
                    List<Freeze> freezes = fresh.stream()
                            .flatMap(order -> order.freeze().stream())
                            .toList();
                    return OrderPrecheck.faults(
                            fund,
                            inPresentUnits(all, day, splitOn),
                            held,
                            choices.with(freezes),
                            mayGrow(money, day, choices));
                }));
    }

    private static List<Order> inPresentUnits(List<Order> orders, LocalDate applied, @Nullable LocalDate splitOn) {
        return splitOn == null || !splitOn.isAfter(applied)
                ? orders
                : orders.stream()
                        .filter(order -> !order.confirmDate().isAfter(splitOn))
                        .toList();
    }

    /** A holding grows without an order through a money fund's income, or through a reinvested dividend. */
    private static Predicate<Order> mayGrow(boolean money, LocalDate day, HolderChoices choices) {
        return money
                ? order -> order.confirmDate().isAfter(day.plusDays(1))
                : order -> choices.dividend(order.holder(), order.confirmDate()) == DividendTerms.Method.REINVEST;
    }
}
