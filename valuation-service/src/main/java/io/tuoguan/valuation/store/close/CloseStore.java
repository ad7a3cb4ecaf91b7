package io.tuoguan.valuation.store.close;

import io.quarkus.hibernate.reactive.panache.PanacheRepositoryBase;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.CloseRequestJson;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.telemetry.Traces;
import io.tuoguan.valuation.domain.model.Fund;
import io.tuoguan.valuation.store.NumberedKey;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Keeps the requests to close, and lets one worker at a time claim each. */
@ApplicationScoped
public class CloseStore implements PanacheRepositoryBase<CloseRow, NumberedKey> {

    /** The lock under which closes get their numbers. It is taken last, and held for a moment. */
    private static final String NUMBERING = "*closes";

    private static final String BEHIND = """
            select closed_through,
                   (select valuation_days from terms_version
                    where fund = code and approved_by is not null and effective_from <= ?1
                    order by effective_from desc, number desc limit 1) as days
            from fund where closed_through < ?1 and terminated_on is null and left_on is null
            """;

    /** A fund that is closed only through an earlier day, with the days on which its terms have it valued. */
    public record Behind(LocalDate closedThrough, String days) {}

    private final Sql sql;

    CloseStore(Sql sql) {
        this.sql = sql;
    }

    /** Starts one under the fund's next number. The two statements are sent together, and run in this order. */
    public Uni<CloseRow> add(Fund fund, CloseRequestJson request, int days, String by) {
        String next = "select coalesce(max(number), 0) + 1 from close_run where fund = ?1";
        return Uni.combine()
                .all()
                .unis(sql.lock(NUMBERING), sql.scalar(Integer.class, next, fund.code()))
                .with((locked, number) -> number)
                .map(number -> new CloseRow(new NumberedKey(fund.code(), number), request, days, fund.lastDay(), by))
                .flatMap(this::persistAndFlush);
    }

    /**
     * Starts one for each of these funds that is behind the date and has none running that reaches it, and lists those
     * with the ones that were running, by manager. It takes no fund's lock, so a fund that is stuck does not delay it.
     */
    public Uni<List<NumberedKey>> startAll(List<String> funds, CloseRequestJson request, String by) {
        String statement = """
                with running as (
                    select fund, number from close_run
                    where status = 'running' and through >= ?2 and fund in (select * from %1$s)),
                started as (
                    insert into close_run (fund, number, through, status, days, days_closed, closed_through,
                        started_by, require_prices, trace)
                    select code, coalesce((select max(number) from close_run where fund = code), 0) + 1,
                           ?2, 'running', 0, 0, closed_through, ?3, ?4, ?5
                    from fund
                    where code in (select * from %1$s) and closed_through < ?2
                      and code not in (select fund from running)
                    returning fund, number)
                select fund, max(number) from (table running union all table started) due join fund on code = fund
                group by manager, fund order by manager, fund
                """.formatted(Sql.strings(1));
        return sql.lock(NUMBERING)
                .chain(() -> sql.rows(
                        row -> new NumberedKey(row.text(0), row.get(1, Integer.class)),
                        statement,
                        Json.write(funds),
                        request.getThrough(),
                        by,
                        Boolean.TRUE.equals(request.getRequirePrices()),
                        Traces.current()));
    }

    public Uni<List<String>> unknownAmong(List<String> funds) {
        return sql.texts("select value from " + Sql.strings(1) + " except select code from fund", Json.write(funds));
    }

    public Uni<Long> countRunning() {
        return sql.scalar(Long.class, "select count(*) from close_run where status = 'running'");
    }

    /** Lists the running ones in no order, so that replicas start at different places. */
    public Uni<List<NumberedKey>> running() {
        return sql.list(
                NumberedKey.class, "select fund, number from close_run where status = 'running' order by random()");
    }

    /** Locks it for this transaction. Empty if it has ended, or another worker is at it. */
    public Uni<Optional<CloseRow>> claim(NumberedKey key) {
        String select =
                "select fund from close_run where fund = ?1 and number = ?2 and status = ?3 for update skip locked";
        return sql.texts(select, key.fund(), key.number(), CloseRow.RUNNING)
                .flatMap(claimed -> claimed.isEmpty()
                        ? Uni.createFrom().item(Optional.empty())
                        : findById(key).map(Optional::of));
    }

    /** Lists the funds that are going on and have not closed this day. */
    public Uni<List<Behind>> behind(LocalDate today) {
        return sql.list(Behind.class, BEHIND, today);
    }
}
