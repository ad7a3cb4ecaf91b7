package io.tuoguan.compliance.fact;

import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.portfolio.Item;
import io.tuoguan.compliance.domain.reference.Fact;
import io.tuoguan.compliance.domain.reference.Facts;
import io.tuoguan.compliance.domain.reference.OutsideHoldings;
import io.tuoguan.core.Json;
import io.tuoguan.core.Names;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Dated facts, and managers' statements of what they hold elsewhere. A correction is a later row. */
@ApplicationScoped
public class FactStore {

    private final Sql sql;

    FactStore(Sql sql) {
        this.sql = sql;
    }

    /** About these items and their parties. The newest wins, and of two on one day the shared one. */
    public Uni<Facts> inForce(String fund, LocalDate day, List<Item> items) {
        return latest(fund, day, Fact.About.SECURITIES, items.stream().map(Item::security))
                .flatMap(ofSecurities -> {
                    // A fact may name the issuer, so the parties are known only now.
                    Stream<String> parties = items.stream()
                            .map(new Facts(ofSecurities)::complete)
                            .flatMap(Facts::parties);
                    return latest(fund, day, Fact.About.PARTIES, parties)
                            .map(ofParties -> new Facts(Stream.concat(ofSecurities.stream(), ofParties.stream())
                                    .toList()));
                });
    }

    public Uni<Optional<OutsideHoldings.Statement>> outside(String family, LocalDate day) {
        return sql.documents(
                        OutsideHoldings.Statement.class,
                        "select statement from outside_statement where family = ?1 and date = ?2 order by number desc limit 1",
                        family,
                        day)
                .map(found -> found.stream().findFirst());
    }

    /** What this scope now says about the same things on the same days. */
    Uni<List<Fact>> withKeysOf(String scope, List<Fact> facts) {
        String select = """
                select distinct on (%1$s) * from fact where scope = ?1 and (%1$s) in (select %1$s from %2$s) order by %1$s, number desc
                """.formatted("about, subject, attribute, date", Sql.recordset("fact", 2));
        return sql.list(Fact.class, select, scope, sql.json(Map.of(), facts));
    }

    Uni<Void> add(String scope, List<Fact> facts) {
        return sql.scalar(Long.class, "select nextval('import_number')")
                .flatMap(number -> sql.insert("fact", Map.of("scope", scope, "number", number), facts));
    }

    Uni<Integer> add(String family, OutsideHoldings.Statement statement) {
        return sql.execute(
                "insert into outside_statement values (?1, ?2, nextval('import_number'), ?3)",
                family,
                statement.date(),
                Json.write(statement));
    }

    private Uni<List<Fact>> latest(String fund, LocalDate day, Fact.About about, Stream<String> subjects) {
        String select = """
                select distinct on (subject, attribute) * from fact
                where scope in (?1, '*') and about = ?2 and date <= ?3 and subject in (select * from %s)
                order by subject, attribute, date desc, scope <> '*', number desc
                """.formatted(Sql.strings(4));
        return sql.list(
                Fact.class,
                select,
                fund,
                Names.of(about),
                day,
                Json.write(subjects.distinct().toList()));
    }
}
