package io.tuoguan.valuation.store.close;

import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import io.tuoguan.platform.identity.Roles;
import io.tuoguan.valuation.domain.reconciliation.Break;
import io.tuoguan.valuation.domain.review.Review;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads how far each fund is through a day, in one query for a page of funds. */
@ApplicationScoped
public class BoardStore {

    /**
     * Prices are looked for with {@code max}, which always takes the index. Nearly all have one scope, so for
     * {@code exists} the planner expects an early match, and reads the table for each fund.
     */
    private static final String FUND_DAYS = """
            select f.code as fund, f.name, f.manager, f.closed_through, wanted.date,
                coalesce(f.left_on, f.terminated_on) as ended_on,
                coalesce(wanted.date = greatest(
                    (select max(date) from price where scope = f.code and date <= wanted.date),
                    (select max(date) from price where scope = '*' and date <= wanted.date)), false) as priced,
                (select count(*) from trade where scope = f.code and date = wanted.date) as trades,
                case when f.closed_through is null or wanted.date < f.opening_date then 'not_open'
                    when closed.version is not null then 'closed'
                    when wanted.date <= f.closed_through or (run.status = 'done' and wanted.date <= run.through)
                        then 'no_valuation'
                    else coalesce(nullif(run.status, 'done'), 'waiting') end as close,
                run.days, run.days_closed,
                coalesce(cast(run.problem as json) ->> 'detail', run.waiting_for) as waiting_for,
                (select cast(result as json) from review
                    where fund = f.code and date = wanted.date and version = closed.version
                        order by number desc limit 1) as review,
                (select cast(content as json) ->> 'decision' from publication
                    where fund = f.code and date = wanted.date and version = closed.version) as decision,
                (select count(*) from reconciliation_break where fund = f.code and open) as open_breaks,
                (select json_agg(cast(document as json) order by number) from reconciliation_break
             where fund = f.code and open and cast(document as json) ->> 'party' = 'bank') as bank_breaks,
            (select count(*) from outbox where scope = f.code and attempts > 0) as stuck_deliveries
            from (select * from fund where code > ?1 and (?3 or manager = ?4 or code in (select * from %s))
                and (?8 or coalesce(left_on, terminated_on) is null or closed_through >= cast(nullif(?6, '') as date)
                    or exists (select from outbox where scope = code and attempts > 0)
                    or left_on is null and exists (select from close_run r
                        where r.fund = code and r.status <> 'done' and r.through > closed_through))
                order by code limit ?2) f
            left join lateral (select * from close_run where fund = f.code order by number desc limit 1) run
                on run.through > f.closed_through
            cross join lateral (select coalesce(
                cast(nullif(?6, '') as date),
                case when run.status <> 'done' then run.through end,
                greatest(f.closed_through,
                    (select max(date) from price where scope = f.code and date <= ?7),
                    (select max(date) from price where scope = '*' and date <= ?7))) as date offset 0) wanted
            cross join lateral (select max(version) as version from closed_day
                where fund = f.code and date = wanted.date) closed
            order by f.code
            """.formatted(Sql.strings(5));

    /**
     * One fund's line on the board. {@code bankBreaks} is an array of the open breaks with its bank, as they are
     * stored.
     */
    public record FundDay(
            String fund,
            String name,
            String manager,
            @Nullable LocalDate closedThrough,
            @Nullable LocalDate date,
            @Nullable LocalDate endedOn,
            boolean priced,
            int trades,
            String close,
            @Nullable Integer days,
            @Nullable Integer daysClosed,
            @Nullable String waitingFor,
            @Nullable Review review,
            @Nullable String decision,
            int openBreaks,
            @Nullable JsonNode bankBreaks,
            int stuckDeliveries) {

        public List<Break> cashBreaks() {
            return Stream.ofNullable(bankBreaks)
                    .flatMap(JsonNode::valueStream)
                    .map(each -> Json.convert(each, Break.class))
                    .toList();
        }
    }

    private final Sql sql;

    BoardStore(Sql sql) {
        this.sql = sql;
    }

    /**
     * Lists the funds that the caller may see. Without a date, each is shown on the latest day that it has work for.
     * Unless {@code ended} is asked for, a fund that was terminated or handed over is there only for a day that it
     * closed, or while a close or a message of its own is unfinished.
     */
    public Uni<Page<FundDay>> list(
            Caller caller, @Nullable LocalDate date, LocalDate today, boolean ended, Cursor start) {
        return sql.list(
                        FundDay.class,
                        FUND_DAYS,
                        start.text(0),
                        start.fetch(),
                        caller.isStaff(),
                        caller.partyAs(Roles.MANAGER),
                        Json.write(caller.funds()),
                        date == null ? "" : DateRange.only(date).to().toString(),
                        today,
                        ended)
                .map(found -> start.page(found, each -> List.of(each.fund)));
    }
}
