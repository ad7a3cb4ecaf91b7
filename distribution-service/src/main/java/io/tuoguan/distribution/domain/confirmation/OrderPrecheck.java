package io.tuoguan.distribution.domain.confirmation;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.register.DealingGap;
import io.tuoguan.distribution.domain.Fund;
import io.tuoguan.distribution.domain.Navs;
import io.tuoguan.distribution.domain.holder.HolderChoices;
import io.tuoguan.distribution.domain.holder.HoldingKey;
import io.tuoguan.distribution.domain.lot.HeldLots;
import io.tuoguan.distribution.domain.lot.Lot;
import io.tuoguan.distribution.domain.order.Order;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Tries orders against the register as they arrive, so that a file is refused when it is sent. What turns on income
 * that is not earned yet is left for the close to judge.
 */
public final class OrderPrecheck {

    private static final int MOST_NOTES = 200;

    private OrderPrecheck() {}

    /**
     * Every order that is certain to be refused.
     *
     * @param orders those that wait and those that arrive, in booking order
     * @param mayGrow whether the holder may get units by then without an order
     */
    public static List<Fault> faults(
            Fund fund,
            List<Order> orders,
            Map<HoldingKey, HeldLots> holdings,
            HolderChoices choices,
            Predicate<Order> mayGrow) {
        Map<HoldingKey, BigDecimal> everHeld = new HashMap<>();
        holdings.forEach((key, lots) -> everHeld.put(key, lots.units()));
        List<Fault> faults = new ArrayList<>();
        for (Order order : orders) {
            if (order.business().isFreezing()) {
                continue;
            }
            HeldLots lots = holdings.computeIfAbsent(order.key(), absent -> new HeldLots());
            if (!order.business().isEntry()) {
                // No income doubles a holding, so a larger shortfall is certain.
                boolean undecided = mayGrow.test(order)
                        && order.units()
                                        .compareTo(
                                                lots.units().add(everHeld.getOrDefault(order.key(), BigDecimal.ZERO)))
                                <= 0;
                lots.refusal(order, choices.frozen(order.key(), order.confirmDate()))
                        .filter(fault -> !undecided)
                        .ifPresentOrElse(faults::add, () -> lots.draw(order));
            }
            if (order.business().isEntry() || order.business() == Order.Business.MOVE) {
                HoldingKey key =
                        order.toClass().isEmpty() ? order.key() : new HoldingKey(order.holder(), order.toClass());
                boolean money = fund.terms(order.confirmDate()).isMoneyFund();
                LocalDate lock = money || !order.business().isDealt()
                        ? null
                        : Lot.lockedUntil(order.confirmDate(), fund.orderTerms(order.confirmDate()));
                holdings.computeIfAbsent(key, absent -> new HeldLots())
                        .add(Lot.fresh(
                                key,
                                money ? "" : order.channel(),
                                order.applyDate(),
                                order.confirmDate(),
                                Navs.PAR,
                                lock,
                                order.units()));
                everHeld.merge(key, order.units(), BigDecimal::add);
            }
        }
        return faults;
    }

    /**
     * Refuses the orders whose units and amounts do not fit a NAV that is already closed, and notes smaller gaps.
     *
     * @param confirmed whether the sender vouches for a large gap
     */
    public static List<Note> dealingPrices(List<Order> orders, ClosedDays closes, boolean confirmed) {
        List<Fault> faults = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (Order order : orders) {
            closes.on(order.applyDate())
                    .flatMap(day -> closes.navs(day, order.shareClass()))
                    .flatMap(navs -> order.gap(navs.nav()))
                    .ifPresent(gap -> {
                        if (gap.refuses(confirmed)) {
                            faults.add(order.fault(DealingGap.CODE, "units", gap.refusal()));
                        } else if (notes.size() <= MOST_NOTES) {
                            notes.add(new Note(
                                    DealingGap.CODE,
                                    order.ref(),
                                    say("distribution.in-row", order.row(), gap.message())));
                        }
                    });
        }
        Refusal.ifAny(faults);
        return Note.atMost(MOST_NOTES, notes.stream());
    }
}
