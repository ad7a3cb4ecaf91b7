package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.Money;
import io.tuoguan.core.Note;
import io.tuoguan.valuation.domain.input.Confirmation;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Head;
import io.tuoguan.valuation.domain.ledger.Voucher;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** Books the registrar's confirmations, and at the end of the day shares the result among the classes. */
final class ShareClasses {

    private final Desk desk;
    private final NavigableMap<LocalDate, List<ClassFigures>> earlier;
    private final SortedMap<String, Tally> tallies = new TreeMap<>();

    /** One class's day so far. */
    private static final class Tally {
        final ClassFigures previous;
        Money flows = Money.ZERO;
        Money equalisation = Money.ZERO;

        Tally(ClassFigures previous) {
            this.previous = previous;
        }

        Money base() {
            return previous.netAssets().plus(flows);
        }

        Money unrealised() {
            return previous.unrealised().plus(equalisation);
        }
    }

    ShareClasses(Desk desk, NavigableMap<LocalDate, List<ClassFigures>> earlier) {
        this.desk = desk;
        this.earlier = new TreeMap<>(earlier);
        this.earlier.put(desk.previous.date(), desk.previous.classes());
        desk.previous.classes().forEach(figures -> tallies.put(figures.shareClass(), new Tally(figures)));
    }

    void confirm(Confirmation order) {
        String code = order.shareClass();
        if (units(code).add(order.signedUnits()).signum() < 0) {
            desk.faults.add(order.overRedemption(units(code)));
            return;
        }
        ClassFigures applied = onApplicationDay(order);
        Money unrealised = applied.netAssets().isZero()
                ? Money.ZERO
                : order.signedAmount()
                        .timesRatio(
                                applied.unrealised().yuan(), applied.netAssets().yuan());
        Money par = Money.of(order.signedUnits());
        Money cashIn = order.cashIn();
        boolean subscription = order.business() == Confirmation.Business.SUBSCRIBE;
        Account pending = (subscription ? Head.SUBSCRIPTIONS_RECEIVABLE : Head.REDEMPTIONS_PAYABLE).account(code);
        String what = code + "类" + (subscription ? "申购 " : "赎回 ") + order.applyDate();
        desk.journal
                .draft(subscription ? Voucher.Kind.SUBSCRIPTION : Voucher.Kind.REDEMPTION, "确认" + what)
                .debit(pending, cashIn)
                .debit(Head.CAPITAL.account(code), par.negate(), order.signedUnits())
                .credit(Head.UNREALISED_EQUALISATION.account(code), unrealised)
                .credit(
                        Head.REALISED_EQUALISATION.account(code),
                        order.signedAmount().minus(par).minus(unrealised))
                .credit(Head.REDEMPTION_FEE_INCOME.account(), order.feeToFund())
                .from(order.source())
                .post("未实现损益平准金 round(%s × %s ÷ %s) = %s"
                        .formatted(order.signedAmount(), applied.unrealised(), applied.netAssets(), unrealised));
        desk.unsettled.add(new Unsettled(order.settleDate(), pending, cashIn, what, order.source()));

        Tally tally = tallies.computeIfAbsent(code, absent -> new Tally(empty(code)));
        tally.flows = tally.flows.plus(order.signedAmount());
        tally.equalisation = tally.equalisation.plus(unrealised);
    }

    List<ClassFigures> apportion(Map<String, Money> ownFees, Money gainChange) {
        // A class whose last unit was redeemed has nobody to own its last fen, so they go to the other classes.
        boolean anyLive = tallies.keySet().stream().anyMatch(code -> units(code).signum() > 0);
        SortedMap<String, Money> bases = new TreeMap<>();
        Money result = desk.journal.netAssets();
        Money gain = gainChange;
        for (Map.Entry<String, Tally> entry : tallies.entrySet()) {
            if (units(entry.getKey()).signum() > 0 || !anyLive) {
                bases.put(entry.getKey(), entry.getValue().base());
                result = result.minus(entry.getValue().base()).plus(ownFees.getOrDefault(entry.getKey(), Money.ZERO));
            } else {
                gain = gain.plus(entry.getValue().unrealised());
            }
        }
        Map<String, Money> shares = Apportionment.split(result, bases);
        Map<String, Money> gainShares = Apportionment.split(gain, bases);

        List<ClassFigures> classes = new ArrayList<>();
        tallies.forEach((code, tally) -> {
            Money fees = ownFees.getOrDefault(code, Money.ZERO);
            Money share = shares.getOrDefault(code, fees.minus(tally.base()));
            Money gainShare = gainShares.getOrDefault(code, tally.unrealised().negate());
            classes.add(ClassFigures.of(
                    code,
                    tally.base().plus(share).minus(fees),
                    units(code),
                    tally.unrealised().plus(gainShare),
                    tally.previous.distributedPerUnit(),
                    new ClassFigures.Movement(
                            tally.previous.netAssets(), tally.flows, share, fees, gainShare, tally.equalisation),
                    desk.terms));
        });
        return classes;
    }

    private ClassFigures onApplicationDay(Confirmation order) {
        Map.Entry<LocalDate, List<ClassFigures>> close = earlier.floorEntry(order.applyDate());
        if (close == null) {
            close = earlier.firstEntry();
            desk.notes.add(new Note(
                    "applied-before-opening",
                    order.shareClass(),
                    "orders of " + order.applyDate() + " predate the books, so their equalisation uses the figures of "
                            + close.getKey()));
        }
        return close.getValue().stream()
                .filter(figures -> figures.shareClass().equals(order.shareClass()))
                .findFirst()
                .orElseGet(() -> empty(order.shareClass()));
    }

    private BigDecimal units(String code) {
        return desk.journal.quantity(Head.CAPITAL.account(code));
    }

    private ClassFigures empty(String code) {
        return ClassFigures.of(code, Money.ZERO, BigDecimal.ZERO, Money.ZERO, BigDecimal.ZERO, null, desk.terms);
    }
}
