package io.tuoguan.valuation.store.review;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.valuation.domain.review.Review;
import io.tuoguan.valuation.domain.review.UnsignedDay;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Reads the days that are reviewed and not published, across funds. Triggers keep the table of them. */
@ApplicationScoped
public class UnsignedDayStore {

    private static final String SELECT = """
            select f.code as fund, f.name as fund_name, u.date, r.number, r.result,
                exists (select from closed_day where fund = f.code and date = u.date and version > r.version)
                    as restated,
                exists (select from publication where fund = f.code and date = u.date
                    and %s ->> 'decision' = 'disputed') as disputed,
                exists (select from reconciliation_break, lateral (select %s as d) parsed where fund = f.code and open
                    and d ->> 'subject' = 'trades' and cast(d ->> 'date' as date) <= u.date) as trades_in_question
            from unsigned_day u join fund f on f.code = for_fund,
                lateral (select number, version, result from review
                    where fund = f.code and date = u.date order by number desc limit 1) r
            where\s""".formatted(FundScope.parsed("content"), FundScope.parsed("document"));

    record Stored(
            String fund,
            String fundName,
            LocalDate date,
            int number,
            String result,
            boolean restated,
            boolean disputed,
            boolean tradesInQuestion) {

        UnsignedDay day() {
            return new UnsignedDay(
                    fund,
                    fundName,
                    date,
                    number,
                    Json.read(result, Review.class),
                    restated,
                    disputed,
                    tradesInQuestion);
        }
    }

    private final Sql sql;

    UnsignedDayStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<List<UnsignedDay>> all(FundScope scope) {
        return where(FundScope.CHOSEN, scope.with());
    }

    public Uni<Page<UnsignedDay>> page(FundScope scope, Cursor start) {
        return where(
                        FundScope.CHOSEN + " and (for_fund, u.date) > (?5, ?6) order by for_fund, u.date limit ?7",
                        scope.with(start.text(0), start.date(1), start.fetch()))
                .map(found -> start.page(found, day -> List.of(day.fund(), day.date())));
    }

    public Uni<Optional<UnsignedDay>> find(String fund, LocalDate date) {
        return where("for_fund = ?1 and u.date = ?2", fund, date)
                .map(found -> found.stream().findFirst());
    }

    private Uni<List<UnsignedDay>> where(String condition, Object... parameters) {
        return sql.list(Stored.class, SELECT + condition, parameters)
                .map(rows -> rows.stream().map(Stored::day).toList());
    }
}
