package io.tuoguan.valuation.calendar;

import io.smallrye.mutiny.Uni;
import io.tuoguan.core.Names;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.CalendarYear;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.platform.db.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The bundled calendars, with the years and changes that operators added laid over them. */
@ApplicationScoped
public class CalendarStore {

    record AddedYear(CalendarId calendar, int year, List<LocalDate> closed, List<LocalDate> open) {}

    record Change(CalendarId calendar, LocalDate date, boolean open) {}

    private final Sql sql;

    CalendarStore(Sql sql) {
        this.sql = sql;
    }

    public Uni<Calendars> load() {
        return sql.together(Uni.combine()
                .all()
                .unis(
                        sql.list(AddedYear.class, "select * from calendar_year"),
                        sql.list(Change.class, "select * from calendar_change order by number"))
                .with((years, changes) -> {
                    Calendars calendars = Calendars.bundled();
                    for (AddedYear added : years) {
                        calendars = calendars.with(calendars
                                .get(added.calendar)
                                .withYear(added.year, CalendarYear.of(added.year, added.closed, added.open)));
                    }
                    for (Change change : changes) {
                        calendars =
                                calendars.with(calendars.get(change.calendar).withDay(change.date, change.open));
                    }
                    return calendars;
                }));
    }

    /** A year as it was loaded, before any change to a single day. */
    Uni<Optional<CalendarYear>> asLoaded(CalendarId calendar, int year) {
        return sql.first(
                        AddedYear.class,
                        "select * from calendar_year where calendar = ?1 and year = ?2",
                        Names.of(calendar),
                        year)
                .map(added -> added.map(it -> CalendarYear.of(year, it.closed, it.open))
                        .or(() -> Optional.ofNullable(
                                Calendars.bundled().get(calendar).years().get(year))));
    }

    Uni<Void> add(CalendarId calendar, int year, CalendarYear days) {
        return sql.insert(
                "calendar_year",
                Map.of(),
                List.of(new AddedYear(calendar, year, List.copyOf(days.closed()), List.copyOf(days.open()))));
    }

    Uni<Integer> change(CalendarId calendar, LocalDate date, boolean open, String reason) {
        return sql.execute(
                "insert into calendar_change (calendar, date, open, reason) values (?1, ?2, ?3, ?4)",
                Names.of(calendar),
                date,
                open,
                reason);
    }
}
