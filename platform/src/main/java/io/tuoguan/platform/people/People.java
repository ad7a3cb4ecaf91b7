package io.tuoguan.platform.people;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Json;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Stores and finds the names of the people who have written to this service. A change of name adds a row. */
@ApplicationScoped
public class People {

    private static final String STAFF = "staff";

    private static final String ADD = """
            insert into person_name (id, since, name, circles)
            select ?1, ?2, ?3, given.circles from (select array(select %s) as circles) given
            where not exists (
                select from (select name, circles from person_name where id = ?1 order by since desc limit 1) latest
                where latest.name = ?3 and latest.circles = given.circles)
            on conflict do nothing""".formatted(Sql.strings(4));

    private static final String LATEST = """
            select name from (select name, circles from person_name where id = ?1 order by since desc limit 1) latest
            where ?2 or circles && array(select %s)""".formatted(Sql.strings(3));

    /** What {@code id} was called from {@code since} on. */
    public record Name(String id, Instant since, String name) {}

    /** Every name that some people have had, oldest first. */
    public record Names(List<Name> all) {

        /** The name at that time. For an act that is older than any, it is the first that became known. */
        public Optional<String> at(String id, Instant time) {
            return all.stream()
                    .filter(name -> name.id().equals(id))
                    .reduce((earlier, later) -> later.since().isAfter(time) ? earlier : later)
                    .map(Name::name);
        }
    }

    private final Sql sql;
    private final Clock clock;

    People(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    public Uni<Names> namesOf(Collection<String> ids) {
        return sql.list(
                        Name.class,
                        "select id, since, name from person_name where id in (select " + Sql.strings(1)
                                + ") order by since",
                        Json.write(ids))
                .map(Names::new);
    }

    /** Adds nothing if this is what is known of the person already. */
    Uni<Integer> add(Caller person, String name) {
        List<String> circles = person.isStaff() ? List.of(STAFF) : firm(person).toList();
        return sql.execute(ADD, person.name(), clock.instant().atOffset(ZoneOffset.UTC), name, Json.write(circles));
    }

    /** Staff see everyone. Anyone else sees the staff, and those who have the same firm or one of the same funds. */
    Uni<Optional<String>> latestName(String id, Caller reader) {
        List<String> circles = Stream.concat(Stream.of(STAFF), firm(reader)).toList();
        return sql.texts(LATEST, id, reader.isStaff(), Json.write(circles))
                .map(found -> found.stream().findFirst());
    }

    private static Stream<String> firm(Caller outsider) {
        return Stream.concat(
                Stream.ofNullable(outsider.party()).map(party -> "party " + party),
                outsider.funds().stream().sorted().map(fund -> "fund " + fund));
    }
}
