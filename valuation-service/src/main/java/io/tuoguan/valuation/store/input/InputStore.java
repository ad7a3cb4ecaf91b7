package io.tuoguan.valuation.store.input;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.model.Dealings;
import io.tuoguan.valuation.domain.model.FxRate;
import io.tuoguan.valuation.domain.model.IndexLevel;
import io.tuoguan.valuation.domain.model.InputRow;
import io.tuoguan.valuation.domain.model.Market;
import io.tuoguan.valuation.domain.model.Security;
import io.tuoguan.valuation.domain.model.Transfer;
import io.tuoguan.valuation.store.correction.AdjustmentStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the rows of the input files. A fund reads its own together with the shared ones. */
@ApplicationScoped
public class InputStore {

    private static final String VISIBLE = "scope in (?1, '*')";

    /** For each series, the latest that is stored before its first new day. */
    private static final String BEFORE = """
    select earlier.* from (select %1$s, min(date) as first from %2$s group by %1$s) wanted
    cross join (values (cast(?1 as text)), ('*')) as scopes (scope)
    cross join lateral (
        select * from %3$s where scope = scopes.scope and (%1$s) = (%4$s) and date < wanted.first
            order by date desc limit 1) earlier
    """;

    private final Sql sql;

    private final AdjustmentStore adjustments;

    private final PriceStore prices;

    InputStore(Sql sql, AdjustmentStore adjustments, PriceStore prices) {
        this.prices = prices;
        this.adjustments = adjustments;
        this.sql = sql;
    }

    /** What is needed to value these securities on each of these days. */
    public Uni<Market> market(String scope, Collection<String> codes, DateRange days) {
        String rates = "select distinct on (scope, currency) * from fx_rate where " + VISIBLE
                + " and date <= ?2 order by scope, currency, date desc";
        return sql.together(Uni.combine()
                        .all()
                        .unis(prices.of(scope, codes, days), sql.list(FxRate.class, rates, scope, days.to()))
                        .asTuple())
                .flatMap(found -> {
                    PriceStore.Listed listed = found.getItem1();
                    List<String> indices = listed.securities().stream()
                            .map(each -> each.details().index())
                            .filter(Objects::nonNull)
                            .toList();
                    return levels(scope, indices, DateRange.of(days.from().minusYears(1), days.to()))
                            .map(levels -> new Market(listed.securities(), listed.prices(), found.getItem2(), levels));
                });
    }

    /** Lists the levels of these indices, the fund's own before the shared ones. */
    public Uni<List<IndexLevel>> levels(String scope, Collection<String> indices, DateRange days) {
        String select = "select * from index_level where " + VISIBLE + " and code in (select * from " + Sql.strings(2)
                + ") and date between ?3 and ?4 order by scope = '*'";
        return indices.isEmpty()
                ? Uni.createFrom().item(List.of())
                : sql.list(IndexLevel.class, select, scope, Json.write(indices), days.from(), days.to());
    }

    /** Loads the securities without their prices. */
    public Uni<Market> master(String scope, Collection<String> codes) {
        return securities(scope, codes).map(found -> new Market(found, List.of(), List.of()));
    }

    /** These securities, and those of the trades that wait after {@code day}. */
    public Uni<Market> traded(String fund, Collection<String> codes, LocalDate day) {
        return sql.texts("select distinct security from trade where scope = ?1 and date > ?2", fund, day)
                .flatMap(waiting -> master(
                        fund, Stream.concat(codes.stream(), waiting.stream()).toList()));
    }

    public Uni<Dealings> dealings(String fund, DateRange days) {
        return sql.together(Uni.combine()
                .all()
                .unis(
                        dated(InputKind.ACTIONS, fund, days),
                        dated(InputKind.TRADES, fund, days),
                        dated(InputKind.REGISTRAR, fund, days),
                        dated(InputKind.PAYMENTS, fund, days),
                        dated(InputKind.TRANSFERS, fund, days),
                        dated(InputKind.EVENTS, fund, days),
                        adjustments.inForce(fund, days))
                .with(Dealings::new));
    }

    /** Loads the dealings without the corporate actions and adjustments. */
    public Uni<Dealings> ownDealings(String fund, DateRange days) {
        return sql.together(Uni.combine()
                .all()
                .unis(
                        dated(InputKind.TRADES, fund, days),
                        dated(InputKind.REGISTRAR, fund, days),
                        dated(InputKind.PAYMENTS, fund, days),
                        dated(InputKind.TRANSFERS, fund, days),
                        dated(InputKind.EVENTS, fund, days))
                .with((trades, orders, payments, transfers, events) ->
                        new Dealings(List.of(), trades, orders, payments, transfers, events, List.of())));
    }

    /** Counts the rows that came in a fund's own files, and that are dated after this day. */
    public Uni<Long> countDealingsAfter(String fund, LocalDate day) {
        String counts = Stream.of(InputKind.TRADES, InputKind.EVENTS, InputKind.REGISTRAR, InputKind.PAYMENTS)
                .map(kind -> "(select count(*) from %s where scope = ?1 and %s > ?2)"
                        .formatted(kind.table(), kind.dateColumn()))
                .collect(Collectors.joining(" + "));
        return sql.scalar(Long.class, "select " + counts, fund, day);
    }

    public Uni<List<Transfer>> transfers(String fund, DateRange days) {
        return dated(InputKind.TRANSFERS, fund, days);
    }

    /** Stores the rows. If their kind is one whose rows are final, they must all be new. */
    public <T extends InputRow> Uni<Void> put(InputKind<T> kind, String scope, List<T> rows) {
        if (kind.equals(InputKind.PRICES)) {
            return new BulkPrices(sql).add(scope, InputKind.PRICES.among(rows));
        }
        return kind.dateColumn() == null
                ? replace(kind, scope, rows)
                : InTurn.eachBatch(rows, batch -> sql.insert(kind.table(), Map.of("scope", scope), batch));
    }

    /** Stores the rows, in place of any with the same keys. */
    public <T extends InputRow> Uni<Void> replace(InputKind<T> kind, String scope, List<T> rows) {
        String delete = "delete from %s where ctid = any(array(select found.ctid from %s))"
                .formatted(kind.table(), byKeys(kind, "ctid", "scope = ?1"));
        return InTurn.eachBatch(rows, batch -> sql.execute(delete, scope, sql.json(Map.of(), batch))
                .chain(() -> sql.insert(kind.table(), Map.of("scope", scope), batch)));
    }

    public <T extends InputRow> Uni<List<T>> remove(InputKind<T> kind, String scope, String ref) {
        return sql.returning(kind.type(), "delete from " + kind.table() + " where scope = ?1 and ref = ?2", scope, ref);
    }

    /** The stored rows, own and shared, that have the keys of these. */
    public <T extends InputRow> Uni<List<T>> withKeysOf(InputKind<T> kind, String scope, List<T> rows) {
        if (kind.equals(InputKind.PRICES)) {
            return new BulkPrices(sql)
                    .withKeysOf(scope, InputKind.PRICES.among(rows))
                    .map(kind::among);
        }
        String select = "select found.* from " + byKeys(kind, "*", VISIBLE);
        return InTurn.inBatches(rows, batch -> sql.list(kind.type(), select, scope, sql.json(Map.of(), batch)));
    }

    /**
     * Looks each key of the rows in parameter 2 up by the index, as {@code found}. Left to choose, PostgreSQL compares
     * every stored row with every key, since it has no statistics of rows that this transaction has just stored.
     */
    private static String byKeys(InputKind<?> kind, String columns, String scope) {
        return """
                (select distinct %1$s from %2$s) wanted cross join lateral (
                    select %3$s from %4$s where %5$s and (%1$s) = (%6$s) offset 0) found
                """.formatted(
                        kind.keyColumns(),
                        Sql.recordset(kind.table(), 2),
                        columns,
                        kind.table(),
                        scope,
                        kind.keyColumns().replaceAll("\\w+", "wanted.$0"));
    }

    /** Removes an import's rows that are dated after {@code day}, and says how many. */
    public Uni<Integer> remove(InputKind<?> kind, String scope, int importNumber, LocalDate day) {
        String delete = "delete from %s where scope = ?1 and cast(source ->> 'number' as integer) = ?2 and %s > ?3";
        return sql.execute(delete.formatted(kind.table(), kind.dateColumn()), scope, importNumber, day);
    }

    /** Finds, for each series of prices or rates among these rows, the stored row that comes just before them. */
    public <T extends InputRow> Uni<List<T>> latestBefore(InputKind<T> kind, String scope, List<T> rows) {
        String series = kind.keyColumns().replace(", date", "");
        String select = BEFORE.formatted(
                series, Sql.recordset(kind.table(), 2), kind.table(), series.replaceAll("\\w+", "wanted.$0"));
        return InTurn.inBatches(rows, batch -> sql.list(kind.type(), select, scope, sql.json(Map.of(), batch)));
    }

    public Uni<Page<Security>> listSecurities(String fund, Cursor cursor) {
        String select = "select distinct on (security) * from security where " + VISIBLE
                + " and security > ?2 order by security, scope <> '*' limit ?3";
        return sql.list(Security.class, select, fund, cursor.text(0), cursor.fetch())
                .map(found -> cursor.page(found, security -> List.of(security.security())));
    }

    /** Every entry that one sent to this scope would replace or overrule: for the shared scope, those of all funds. */
    public Uni<List<Security>> overruledBy(String scope, Collection<String> codes) {
        String select = "select * from security where (scope = ?1 or ?1 = '*') and security in (select * from "
                + Sql.strings(2) + ")";
        return sql.list(Security.class, select, scope, Json.write(codes));
    }

    /** The locked and not yet listed shares that a scope sees: for the shared scope, those of all funds. */
    public Uni<List<Security>> lockedShares(String scope) {
        String select = "select * from security where (" + VISIBLE
                + " or ?1 = '*') and kind in ('restricted_stock', 'unlisted_stock')";
        return sql.list(Security.class, select, scope);
    }

    private Uni<List<Security>> securities(String scope, Collection<String> codes) {
        String select =
                "select * from security where " + VISIBLE + " and security in (select * from " + Sql.strings(2) + ")";
        return codes.isEmpty()
                ? Uni.createFrom().item(List.of())
                : sql.list(Security.class, select, scope, Json.write(codes));
    }

    private <T extends InputRow> Uni<List<T>> dated(InputKind<T> kind, String fund, DateRange days) {
        String select = "select * from " + kind.table() + " where " + VISIBLE + " and " + kind.dateColumn()
                + " between ?2 and ?3";
        return sql.list(kind.type(), select, fund, days.from(), days.to());
    }
}
