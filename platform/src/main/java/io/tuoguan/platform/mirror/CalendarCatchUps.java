package io.tuoguan.platform.mirror;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Names;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.db.Outage;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.db.Waits;
import io.tuoguan.platform.identity.FundGate;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.BiFunction;

/**
 * The funds whose stored results must be worked out again because a calendar has changed. They are noted in the
 * transaction of the change, and then taken one at a time, so that no lock is held for long and a restart loses none.
 */
@ApplicationScoped
public class CalendarCatchUps {

    public static final String EVERY = "2s";

    /** The name under which the audit trail records this work. */
    public static final String ACTOR = "system";

    private static final int AT_A_TIME = 100;

    /** The first and the last day of a calendar that one change touched. */
    public record Change(CalendarId calendar, LocalDate firstDay, LocalDate lastDay) {}

    private final Sql sql;

    CalendarCatchUps(Sql sql) {
        this.sql = sql;
    }

    /** Has the changes that this transaction noted worked through a second time, after a wait. */
    public Uni<Integer> repeatAfter(Duration wait) {
        String insert = """
                insert into calendar_catch_up (fund, calendar, first_day, last_day, due_at)
                select fund, calendar, first_day, last_day, now() + make_interval(secs => cast(?1 as integer))
                from calendar_catch_up where due_at = now()
                """;
        return sql.execute(insert, Math.toIntExact(wait.toSeconds()));
    }

    /** Does the work of each fund that is due, under its lock. A fund that fails is tried again later. */
    public <F> Uni<Void> workThrough(FundGate<F> gate, BiFunction<F, List<Change>, Uni<?>> work) {
        String due =
                "select fund from calendar_catch_up where due_at <= now() group by fund order by random() limit ?1";
        return Panache.withSession(() -> sql.texts(due, AT_A_TIME))
                .call(codes -> InTurn.map(codes, code -> catchUp(gate, code, work)))
                .flatMap(codes -> codes.size() == AT_A_TIME
                        ? workThrough(gate, work)
                        : Uni.createFrom().voidItem());
    }

    private <F> Uni<Void> catchUp(FundGate<F> gate, String code, BiFunction<F, List<Change>, Uni<?>> work) {
        Waits.briefly();
        return gate.writeAsSystem(code, fund -> take(code)
                        .call(changes -> changes.isEmpty() ? Uni.createFrom().voidItem() : work.apply(fund, changes))
                        .replaceWithVoid())
                .onFailure()
                .recoverWithUni(failure -> postpone(code, failure));
    }

    /** Forgets all that is noted, and returns whether there was any. */
    public Uni<Boolean> takeAll() {
        return sql.execute("delete from calendar_catch_up").map(rows -> rows > 0);
    }

    Uni<Void> note(Calendars before, Calendars after) {
        return InTurn.map(List.of(CalendarId.values()), id -> {
                    NavigableSet<LocalDate> days = after.daysDifferingFrom(before, id);
                    return days.isEmpty()
                            ? Uni.createFrom().item(0)
                            : sql.execute(
                                    "insert into calendar_catch_up (fund, calendar, first_day, last_day)"
                                            + " select code, ?1, ?2, ?3 from fund",
                                    Names.of(id),
                                    days.first(),
                                    days.last());
                })
                .replaceWithVoid();
    }

    private Uni<List<Change>> take(String fund) {
        return sql.returning(Change.class, "delete from calendar_catch_up where fund = ?1 and due_at <= now()", fund);
    }

    private Uni<Void> postpone(String fund, Throwable failure) {
        Background.logPutOff("Bringing " + fund + " up to the changed calendars", failure);
        // A transaction that is stuck may hold the rows.
        String update = """
                update calendar_catch_up set due_at = now() + make_interval(secs => cast(?2 as integer))
                where ctid in (select ctid from calendar_catch_up where fund = ?1 for update skip locked)
                """;
        return Panache.withTransaction(() -> sql.execute(update, fund, Outage.caused(failure) ? 5 : 60))
                .replaceWithVoid();
    }
}
