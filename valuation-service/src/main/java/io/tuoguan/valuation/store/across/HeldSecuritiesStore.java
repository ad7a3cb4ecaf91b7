package io.tuoguan.valuation.store.across;

import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.Workers;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.db.Columns;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.books.Valuation;
import io.tuoguan.valuation.domain.model.DerivativePosition;
import io.tuoguan.valuation.domain.model.Holding;
import io.tuoguan.valuation.store.ledger.DayFormat;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Keeps what each fund held at its last close where SQL can search it, since a day is stored compressed. The first
 * search after a close makes the copy, so that the close itself pays nothing for it.
 */
@ApplicationScoped
public class HeldSecuritiesStore {

    private static final int AT_A_TIME = 100;

    private static final String OUT_OF_DATE = """
            select f.code, latest.version, latest.valuation from fund f,
                lateral (select version, valuation from closed_day where fund = f.code and date = f.closed_through
                    order by version desc limit 1) latest
            where %s and f.code > ?5 and not exists (select from held_securities
                where for_fund = f.code and date = f.closed_through and version = latest.version)
            order by f.code limit ?6
            """.formatted(FundScope.VISIBLE);

    private static final String UPSERT = """
            insert into held_securities as h (for_fund, date, version, securities, quantities, amounts)
            select for_fund, date, version, securities, quantities, amounts from %s order by for_fund
            on conflict (for_fund) do update set date = excluded.date, version = excluded.version,
                securities = excluded.securities, quantities = excluded.quantities, amounts = excluded.amounts
            where (excluded.date, excluded.version) > (h.date, h.version)
            """.formatted(Sql.recordset("held_securities", 1));

    record Held(
            String forFund,
            LocalDate date,
            int version,
            List<String> securities,
            List<BigDecimal> quantities,
            List<BigDecimal> amounts) {}

    private final Sql sql;
    private final Workers workers;

    HeldSecuritiesStore(Sql sql, Workers workers) {
        this.sql = sql;
        this.workers = workers;
    }

    public Uni<Void> bringUpToDate(FundScope scope) {
        return copyAfter("", scope);
    }

    private Uni<Void> copyAfter(String fund, FundScope scope) {
        return sql.rows(Function.identity(), OUT_OF_DATE, scope.with(fund, AT_A_TIME))
                .flatMap(days -> days.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : workers.compute(() -> sql.json(
                                        Map.of(),
                                        days.stream()
                                                .map(HeldSecuritiesStore::held)
                                                .toList()))
                                .flatMap(rows -> sql.execute(UPSERT, rows))
                                .chain(() -> copyAfter(days.get(days.size() - 1).text(0), scope)));
    }

    private static Held held(Columns row) {
        Valuation day = DayFormat.read(row.bytes(2), Valuation.class);
        List<String> securities = new ArrayList<>();
        List<BigDecimal> quantities = new ArrayList<>();
        List<BigDecimal> amounts = new ArrayList<>();
        for (Holding holding : day.holdings()) {
            securities.add(holding.security());
            quantities.add(holding.quantity());
            amounts.add(holding.value().yuan());
        }
        for (DerivativePosition contract : day.contracts()) {
            securities.add(contract.security());
            quantities.add(contract.isShort() ? contract.quantity().abs().negate() : contract.quantity());
            amounts.add(contract.marked().yuan());
        }
        return new Held(row.text(0), day.date(), row.get(1, Integer.class), securities, quantities, amounts);
    }
}
