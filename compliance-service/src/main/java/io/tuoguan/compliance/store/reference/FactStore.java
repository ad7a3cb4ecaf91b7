package io.tuoguan.compliance.store.reference;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.portfolio.Fact;
import io.tuoguan.compliance.domain.portfolio.Facts;
import io.tuoguan.compliance.domain.reference.OutsideHoldings;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.core.party.Parties;
import io.tuoguan.platform.db.Cursor;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Memo;
import io.tuoguan.platform.db.Page;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps dated facts, and managers' statements of what they hold elsewhere. A correction is a later row. */
@ApplicationScoped
public class FactStore {

    /** The shared facts up to an import and a day. */
    private record Edition(long number, LocalDate date) {}

    record State(long number, LocalDate date, boolean hasOwn) {}

    /** Few funds have facts of their own, and the query for them is planned anew each time. */
    private static final String STATE = """
            select coalesce((select max(number) from fact where scope = '*'), 0) as number,
                coalesce((select max(date) from fact where scope = '*' and date <= ?2), date '1900-01-01') as date,
                (select max(number) from fact where scope = ?1) is not null as has_own
            """;

    private static final String LATEST = """
            select distinct on (about, subject, attribute) * from fact
            where scope = ?1 and date <= ?2 and number <= ?3
            order by about, subject, attribute, date desc, number desc
            """;
    private static final int MOST_EDITIONS = 4;

    private final Memo<Edition, Facts> shared = new Memo<>(MOST_EDITIONS);
    private final Sql sql;

    FactStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<Facts> inForce(String fund, LocalDate day) {
        return sql.list(State.class, STATE, fund, day)
                .map(found -> found.get(0))
                .flatMap(state -> {
                    Uni<Facts> ofAll = shared(new Edition(state.number, state.date));
                    return state.hasOwn ? ofAll.flatMap(all -> own(fund, day).map(all::with)) : ofAll;
                });
    }

    /** The codes and aliases that the facts of all funds state by now. */
    public Uni<Parties> sharedParties() {
        return inForce("", LocalDate.of(9999, 12, 31)).map(Facts::parties);
    }

    public Uni<Integer> copyOutside(String fromFamily, String toFamily) {
        String insert = """
                insert into outside_statement (family, date, number, statement)
                select ?2, date, number, statement from outside_statement where family = ?1
                on conflict do nothing
                """;
        return sql.execute(insert, fromFamily, toFamily);
    }

    private Uni<List<Fact>> own(String fund, LocalDate day) {
        return sql.list(Fact.class, LATEST, fund, day, Long.MAX_VALUE);
    }

    private Uni<Facts> shared(Edition edition) {
        return shared.load(edition, () -> sql.list(Fact.class, LATEST, Sql.SHARED, edition.date, edition.number)
                .map(Facts::new));
    }

    public Uni<Optional<OutsideHoldings.Statement>> outside(String family, LocalDate day) {
        String select =
                "select statement from outside_statement where family = ?1 and date = ?2 order by number desc limit 1";
        return sql.documents(OutsideHoldings.Statement.class, select, family, day)
                .map(found -> found.stream().findFirst());
    }

    /** What this scope now says about the same things on the same days. */
    public Uni<List<Fact>> withKeysOf(String scope, List<Fact> facts) {
        String select = """
                select distinct on (%1$s) * from fact
                where scope = ?1 and (%1$s) in (select %1$s from %2$s) order by %1$s, number desc
                """.formatted("about, subject, attribute, date", Sql.recordset("fact", 2));
        return sql.list(Fact.class, select, scope, sql.json(Map.of(), facts));
    }

    public Uni<Void> add(String scope, List<Fact> facts) {
        return sql.scalar(Long.class, "select nextval('import_number')")
                .flatMap(number -> InTurn.eachBatch(
                        facts, batch -> sql.insert("fact", Map.of("scope", scope, "number", number), batch)));
    }

    public Uni<Integer> add(String family, OutsideHoldings.Statement statement) {
        String insert = """
                insert into outside_statement (family, date, number, statement)
                values (?1, ?2, nextval('import_number'), ?3)
                """;
        return sql.execute(insert, family, statement.date(), Json.write(statement));
    }

    /** The scope's own facts, each as it was last corrected. {@code key} is part of a subject, or empty. */
    public Uni<Page<Fact>> page(String scope, Fact.About about, String key, Cursor cursor) {
        String select = """
                select distinct on (subject, attribute, date) * from fact
                where scope = ?1 and about = ?2 and strpos(upper(subject), upper(?3)) > 0
                    and (subject, attribute, date) > (?4, ?5, ?6)
                order by subject, attribute, date, number desc limit ?7
                """;
        return sql.list(
                        Fact.class,
                        select,
                        scope,
                        Names.of(about),
                        key,
                        cursor.text(0),
                        cursor.text(1),
                        cursor.date(2),
                        cursor.fetch())
                .map(found -> cursor.page(found, fact -> List.of(fact.subject(), fact.attribute(), fact.date())));
    }

    public Uni<Optional<OutsideHoldings.Statement>> latestOutside(String family, LocalDate through) {
        String select = """
                select statement from outside_statement where family = ?1 and date <= ?2
                order by date desc, number desc limit 1
                """;
        return sql.documents(OutsideHoldings.Statement.class, select, family, through)
                .map(found -> found.stream().findFirst());
    }
}
