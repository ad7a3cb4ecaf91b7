package io.tuoguan.compliance.store.order;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.fund.SupervisedFund;
import io.tuoguan.compliance.domain.order.Order;
import io.tuoguan.compliance.domain.order.PendingOrders;
import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.compliance.store.day.SnapshotStore;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the orders that passed. Each counts until it is cancelled, its trade is in a closed day, or its own day is
 * closed.
 */
@ApplicationScoped
public class OrderStore {

    /**
     * The last four are JSON: what was asked, the order with its security's facts, what was answered, and the order's
     * details, which one that an earlier release accepted lacks.
     */
    public record Accepted(
            String ref,
            LocalDate date,
            boolean cancelled,
            String request,
            String item,
            String answer,
            @Nullable String details) {

        public Order order() {
            Item trade = Json.read(item, Item.class);
            return details == null
                    ? Order.of(trade, date)
                    : new Order(trade, date, Json.read(details, Order.Details.class));
        }
    }

    /** A fund's last closed day, and the orders that still count. */
    public record Standing(Portfolio closed, PendingOrders pending) {}

    private final Sql sql;
    private final SnapshotStore snapshots;

    OrderStore(Sql sql, SnapshotStore snapshots) {
        this.sql = sql;
        this.snapshots = snapshots;
    }

    /** Empty until the fund is opened. */
    public Uni<Optional<Standing>> standing(SupervisedFund fund) {
        return snapshots.asOf(fund.code(), DateRange.LATEST).flatMap(last -> pending(fund)
                .map(orders -> last.map(closed -> new Standing(closed.portfolio(), orders))));
    }

    private Uni<PendingOrders> pending(SupervisedFund fund) {
        String select = "select * from accepted_order where fund = ?1 and date > ?2 and not cancelled order by number";
        return sql.list(Accepted.class, select, fund.code(), fund.lastOrOpeningDay())
                .map(found ->
                        PendingOrders.of(found.stream().map(Accepted::order).toList()))
                .flatMap(orders -> orders.bookableFrom(fund.lastOrOpeningDay())
                        .map(from -> lessBooked(fund, orders, DateRange.of(from, fund.lastOrOpeningDay())))
                        .orElseGet(() -> Uni.createFrom().item(orders)));
    }

    /** An instruction is often dated by its payment, which may be days after its trade. */
    private Uni<PendingOrders> lessBooked(SupervisedFund fund, PendingOrders orders, DateRange days) {
        return snapshots
                .closedDays(fund, days)
                .flatMap(dates -> InTurn.map(dates, date -> snapshots.asOf(fund.code(), date)))
                .map(closed -> {
                    PendingOrders left = orders;
                    for (Optional<SnapshotStore.Stored> day : closed) {
                        left = left.lessBookedOn(day.orElseThrow().portfolio());
                    }
                    return left;
                });
    }

    /** Those dated after the last close, cancelled or not. */
    public Uni<Page<Accepted>> page(SupervisedFund fund, Cursor cursor) {
        String select = "select * from accepted_order where fund = ?1 and date > ?2 and ref > ?3 order by ref limit ?4";
        return sql.list(Accepted.class, select, fund.code(), fund.lastOrOpeningDay(), cursor.text(0), cursor.fetch())
                .map(found -> cursor.page(found, order -> List.of(order.ref())));
    }

    public Uni<Optional<Accepted>> find(String fund, String ref) {
        return sql.first(Accepted.class, "select * from accepted_order where fund = ?1 and ref = ?2", fund, ref);
    }

    public Uni<Integer> add(String fund, Accepted order) {
        return sql.execute(
                "insert into accepted_order (fund, ref, date, request, item, answer, details)"
                        + " values (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
                fund,
                order.ref(),
                order.date(),
                order.request(),
                order.item(),
                order.answer(),
                requireNonNull(order.details()));
    }

    public Uni<Integer> cancel(String fund, String ref) {
        return sql.execute(
                "update accepted_order set cancelled = true where fund = ?1 and ref = ?2 and not cancelled", fund, ref);
    }
}
