package io.tuoguan.distribution.store;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.distribution.domain.confirmation.Finding;
import io.tuoguan.distribution.domain.holder.Freeze;
import io.tuoguan.distribution.domain.order.Order;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the registrar's confirmations, and what we found in them. */
@ApplicationScoped
public class OrderStore {

    record Stored(
            String ref,
            LocalDate confirmDate,
            String holder,
            String document,
            @Nullable String frozenClass,
            @Nullable BigDecimal frozenChange) {
        static Stored of(Order order) {
            BigDecimal frozen = order.freeze().map(Freeze::units).orElse(null);
            return new Stored(
                    order.ref(),
                    order.confirmDate(),
                    order.holder(),
                    Json.write(order),
                    frozen == null ? null : order.shareClass(),
                    frozen);
        }
    }

    public record Found(LocalDate date, int number, String document) {}

    private final Sql sql;

    OrderStore(Sql sql) {
        this.sql = sql;
    }

    /** The orders confirmed after one day through another, in booking order. */
    public Uni<List<Order>> between(String fund, LocalDate after, LocalDate through) {
        String select = """
                select document from confirmation where fund = ?1 and confirm_date > ?2 and confirm_date <= ?3
                """;
        return sql.documents(Order.class, select, fund, after, through)
                .map(orders -> orders.stream().sorted(Order.BOOKING_ORDER).toList());
    }

    /** The orders placed on any of those days, by reference. */
    public Uni<Page<Order>> appliedOn(String fund, Collection<LocalDate> days, Cursor cursor) {
        String select = """
                select document from confirmation
                where fund = ?1 and cast(document as json) ->> 'applyDate' in (select * from %s) and ref > ?3
                order by ref limit ?4
                """.formatted(Sql.strings(2));
        return sql.documents(Order.class, select, fund, Json.write(days), cursor.text(0), cursor.fetch())
                .map(found -> cursor.page(found, order -> List.of(order.ref())));
    }

    public Uni<Void> addFindings(String fund, List<Finding> findings) {
        return sql.insert(
                "finding",
                Map.of("fund", fund),
                IntStream.range(0, findings.size())
                        .mapToObj(i -> new Found(findings.get(i).date(), i + 1, Json.write(findings.get(i))))
                        .toList());
    }

    /** These holders' orders that were confirmed after that day. */
    public Uni<List<Order>> ofHolders(String fund, Collection<String> holders, LocalDate after) {
        String select = """
                select document from %s cross join lateral (
                    select document from confirmation
                    where fund collate "C" = ?1 and holder = value and confirm_date > ?3 offset 0) found
                """.formatted(Sql.strings(2));
        return sql.documents(Order.class, select, fund, Json.write(holders), after);
    }

    public Uni<List<Order>> withRefsOf(String fund, List<Order> orders) {
        String select = """
                select document from %s cross join lateral (
                    select document from confirmation where fund = ?1 and ref = value offset 0) found
                """.formatted(Sql.strings(2));
        return sql.documents(
                Order.class,
                select,
                fund,
                Json.write(orders.stream().map(Order::ref).distinct().toList()));
    }

    public Uni<Void> add(String fund, int importNumber, List<Order> orders) {
        return InTurn.eachBatch(
                orders,
                batch -> sql.insert(
                        "confirmation",
                        Map.of("fund", fund, "import_number", importNumber),
                        batch.stream().map(Stored::of).toList()));
    }

    public Uni<Integer> withdraw(String fund, int importNumber, LocalDate after) {
        return sql.execute(
                "delete from confirmation where fund = ?1 and import_number = ?2 and confirm_date > ?3",
                fund,
                importNumber,
                after);
    }

    /** An import's confirmations that are not yet applied. */
    public record Pending(int number, String name, int rows, LocalDate firstDate, LocalDate lastDate) {}

    public Uni<Page<Pending>> pending(String fund, LocalDate after, Cursor cursor) {
        String select = """
                select i.number, i.name, count(*) as rows,
                       min(confirm_date) as first_date, max(confirm_date) as last_date
                from confirmation c join import i on i.fund = c.fund and i.number = c.import_number
                where c.fund = ?1 and confirm_date > ?2 and i.number > ?3
                group by i.number, i.name order by i.number limit ?4
                """;
        return sql.list(Pending.class, select, fund, after, cursor.number(0), cursor.fetch())
                .map(found -> cursor.page(found, each -> List.of(each.number)));
    }

    public Uni<Page<Found>> findings(String fund, DateRange days, Cursor cursor) {
        String select = """
                select * from finding where fund = ?1 and date between ?2 and ?3 and (date, number) > (?4, ?5)
                order by date, number limit ?6
                """;
        return sql.list(
                        Found.class,
                        select,
                        fund,
                        days.from(),
                        days.to(),
                        cursor.date(0),
                        cursor.number(1),
                        cursor.fetch())
                .map(found -> cursor.page(found, each -> List.of(each.date, each.number)));
    }
}
