package io.tuoguan.compliance.domain.order;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.core.limits.Attribute;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lays orders on a closed day as if they were done and settled. Net assets stay as they were, so that an order
 * moves only the ratios of what it trades and of cash.
 */
public final class Orders {

    private static final Item CASH = Item.NOTHING
            .with(Attribute.SECURITY, "cash-of-orders")
            .with(Attribute.NAME, "指令资金")
            .with(Attribute.KIND, "cash");

    private Orders() {}

    /** The closed day as the start of a later one, with no trades yet. */
    public static Portfolio startOf(LocalDate day, Portfolio closed) {
        return new Portfolio(
                day, closed.netAssets(), closed.netAssets(), closed.figures(), closed.positions(), List.of());
    }

    /** An order of an earlier day changes the positions, but is not among this day's trades. */
    public static Portfolio apply(Portfolio portfolio, Item order, LocalDate orderDate) {
        List<Item> positions = new ArrayList<>();
        if (order.is(Attribute.OPENING)) {
            positions.addAll(portfolio.positions());
            // A bid is a trade, and becomes a position only if shares are allotted.
            if (!"ipo_bid".equals(order.text(Attribute.KIND))) {
                positions.add(order);
            }
        } else {
            BigDecimal held = held(portfolio, order);
            BigDecimal left = held.subtract(quantity(order));
            for (Item position : portfolio.positions()) {
                if (!closes(order, position)) {
                    positions.add(position);
                } else if (left.signum() > 0) {
                    positions.add(position.scaled(left, held));
                }
            }
        }
        BigDecimal cash = positions.stream()
                .map(Item::netValue)
                .reduce(portfolio.netAssets().yuan(), BigDecimal::subtract);
        positions.add(CASH.with(Attribute.VALUE, cash));
        List<Item> trades = Stream.concat(
                        portfolio.trades().stream(), Stream.of(order).filter(any -> orderDate.equals(portfolio.date())))
                .toList();
        return new Portfolio(
                portfolio.date(),
                portfolio.netAssets(),
                portfolio.previousNetAssets(),
                portfolio.figures(),
                positions,
                trades);
    }

    /** How much of what the order would close is there. */
    static BigDecimal held(Portfolio portfolio, Item order) {
        return portfolio.positions().stream()
                .filter(position -> closes(order, position))
                .map(Orders::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static BigDecimal quantity(Item item) {
        return requireNonNullElse(item.number(Attribute.QUANTITY), BigDecimal.ZERO);
    }

    private static boolean closes(Item order, Item position) {
        return position.security().equals(order.security())
                && position.is(Attribute.SHORT) == order.is(Attribute.SHORT)
                && !position.is(Attribute.SIDE_POCKET);
    }
}
