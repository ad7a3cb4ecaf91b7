package io.tuoguan.compliance.feed;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.portfolio.Portfolio;
import io.tuoguan.compliance.fund.Supervised;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The closed days as valuation delivered them. A restatement is a higher version; the old one stays. */
@ApplicationScoped
public class SnapshotStore {

    private static final String LATEST =
            "select distinct on (date) version, portfolio from snapshot where fund = ?1 and ";

    /** {@code portfolio} is JSON. */
    public record Stored(int version, String portfolio) {

        public Portfolio read() {
            return Json.read(portfolio, Portfolio.class);
        }
    }

    private final Sql sql;

    SnapshotStore(Sql sql) {
        this.sql = sql;
    }

    /** The latest version of the last day on or before {@code date}. */
    public Uni<Optional<Stored>> asOf(String fund, LocalDate date) {
        return sql.first(Stored.class, LATEST + "date <= ?2 order by date desc, version desc", fund, date);
    }

    /** The days that are judged, which the opening day is not. */
    public Uni<List<LocalDate>> closedDays(Supervised fund, DateRange days) {
        String select =
                "select distinct cast(date as text) from snapshot where fund = ?1 and date between ?2 and ?3 and date > ?4 order by 1";
        return sql.texts(
                        select,
                        fund.code(),
                        days.from(),
                        days.to(),
                        fund.profile().openingDate())
                .map(found -> found.stream().map(LocalDate::parse).toList());
    }

    Uni<Integer> add(String fund, int version, Portfolio portfolio) {
        return sql.execute(
                "insert into snapshot values (?1, ?2, ?3, ?4)", fund, portfolio.date(), version, Json.write(portfolio));
    }
}
