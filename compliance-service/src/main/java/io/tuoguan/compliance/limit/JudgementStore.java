package io.tuoguan.compliance.limit;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.judge.Judgement;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each day's results. A day that is judged differently gets another number, and the earlier one stays. */
@ApplicationScoped
public class JudgementStore {

    private static final String LATEST =
            "select distinct on (date) date, number, content from judgement where fund = ?1 and date between ?2 and ?3";

    /** {@code content} is the {@link Judgement} as JSON. */
    record Stored(LocalDate date, int number, String content) {

        Judgement read() {
            return Json.read(content, Judgement.class);
        }
    }

    private final Sql sql;

    JudgementStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<List<Judgement>> latest(String fund, DateRange days) {
        return sql.list(Stored.class, LATEST + " order by date, number desc", fund, days.from(), days.to())
                .map(found -> found.stream().map(Stored::read).toList());
    }

    Uni<Page<Stored>> page(String fund, DateRange days, Cursor cursor) {
        return sql.list(
                        Stored.class,
                        LATEST + " and date > ?4 order by date, number desc limit ?5",
                        fund,
                        days.from(),
                        days.to(),
                        cursor.date(0),
                        cursor.fetch())
                .map(found -> cursor.page(found, stored -> List.of(stored.date())));
    }

    /** The latest unless a number is given. */
    Uni<Optional<Stored>> find(String fund, LocalDate date, @Nullable Integer number) {
        return sql.first(
                        Stored.class,
                        LATEST + " and number <= ?4 order by date, number desc",
                        fund,
                        date,
                        date,
                        requireNonNullElse(number, Integer.MAX_VALUE))
                .map(found -> found.filter(stored -> number == null || stored.number() == number));
    }

    Uni<Void> add(String fund, Stored judgement) {
        return sql.insert("judgement", Map.of("fund", fund), List.of(judgement));
    }
}
