package io.tuoguan.valuation.calendar;

import static io.tuoguan.platform.identity.Roles.ACCOUNTANT;
import static io.tuoguan.platform.identity.Roles.ADMIN;
import static io.tuoguan.platform.identity.Roles.AUDITOR;
import static io.tuoguan.platform.identity.Roles.CLERK;
import static io.tuoguan.platform.identity.Roles.MANAGER;
import static io.tuoguan.platform.identity.Roles.REGISTRAR;
import static io.tuoguan.platform.identity.Roles.SERVICE;
import static io.tuoguan.platform.identity.Roles.SUPERVISOR;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.reactive.panache.common.WithSession;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.api.CalendarsApi;
import io.tuoguan.contract.model.CalendarChangeJson;
import io.tuoguan.contract.model.CalendarDayJson;
import io.tuoguan.contract.model.CalendarJson;
import io.tuoguan.contract.model.CalendarListJson;
import io.tuoguan.contract.model.CalendarYearJson;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.CalendarYear;
import io.tuoguan.platform.audit.AuditTrail;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.identity.Callers;
import io.tuoguan.valuation.feed.ComplianceFeed;
import io.tuoguan.valuation.fund.FundAccess;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the calendars, and takes new years and sudden closures. */
@ApplicationScoped
public class CalendarsResource implements CalendarsApi {

    private final CalendarStore store;
    private final FundAccess access;
    private final AuditTrail audit;
    private final Callers callers;
    private final ComplianceFeed feed;

    CalendarsResource(CalendarStore store, FundAccess access, AuditTrail audit, Callers callers, ComplianceFeed feed) {
        this.store = store;
        this.access = access;
        this.audit = audit;
        this.callers = callers;
        this.feed = feed;
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    public Uni<CalendarListJson> listCalendars() {
        return store.load().map(calendars -> new CalendarListJson()
                .items(Arrays.stream(CalendarId.values())
                        .map(id -> new CalendarJson()
                                .name(Names.of(id))
                                .years(List.copyOf(calendars.get(id).years().keySet())))
                        .toList()));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    public Uni<CalendarYearJson> getCalendarYear(String calendar, Integer year) {
        return store.load().map(calendars -> json(calendars.get(id(calendar)).year(year)));
    }

    @WithSession
    @Override
    @RolesAllowed({ACCOUNTANT, SUPERVISOR, CLERK, AUDITOR, SERVICE, MANAGER, REGISTRAR, ADMIN})
    public Uni<CalendarDayJson> getCalendarDay(String calendar, LocalDate date) {
        return store.load()
                .map(calendars ->
                        json(id(calendar), date, calendars.get(id(calendar)).isOpen(date)));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<CalendarYearJson> addCalendarYear(String calendar, Integer year, CalendarYearJson body) {
        CalendarId id = id(calendar);
        List<LocalDate> open = requireNonNullElse(body.getOpen(), List.of());
        if (Stream.concat(body.getClosed().stream(), open.stream()).anyMatch(Objects::isNull)) {
            throw Refusal.malformed("bad-request", "a day is null");
        }
        CalendarYear days = CalendarYear.of(year, body.getClosed(), open);
        return access.writeShared(() -> store.asLoaded(id, year).flatMap(loaded -> {
                    if (loaded.isEmpty()) {
                        return store.add(id, year, days)
                                .chain(() -> record(
                                        "calendar.year-added", Map.of("calendar", id, "year", year, "days", days)));
                    }
                    if (!loaded.get().equals(days)) {
                        throw Refusal.conflict(
                                "calendar-year-differs",
                                "%d is already loaded with other days; change single days with PUT /valuation/v1/calendars/%s/days/DATE"
                                        .formatted(year, calendar));
                    }
                    return Uni.createFrom().voidItem();
                }))
                .replaceWith(json(days));
    }

    @Override
    @RolesAllowed({ACCOUNTANT, ADMIN})
    public Uni<CalendarDayJson> changeCalendarDay(String calendar, LocalDate date, CalendarChangeJson body) {
        CalendarId id = id(calendar);
        boolean open = body.getOpen();
        Map<String, ?> detail = Map.of("calendar", id, "date", date, "open", open, "reason", body.getReason());
        return access.writeShared(() -> store.load()
                        .flatMap(calendars -> calendars.get(id).isOpen(date) == open
                                ? Uni.createFrom().voidItem()
                                : store.change(id, date, open, body.getReason())
                                        .chain(() -> record("calendar.day-changed", detail))))
                .replaceWith(json(id, date, open));
    }

    private Uni<Void> record(String action, Map<String, ?> detail) {
        return audit.append(Sql.SHARED, callers.name(), action, detail)
                .chain(store::load)
                .flatMap(feed::calendars);
    }

    private static CalendarId id(String name) {
        return Names.parse(CalendarId.class, name)
                .orElseThrow(() -> Refusal.notFound(
                        "unknown-calendar",
                        "there is no calendar '" + name + "'; there are " + Names.choices(CalendarId.class)));
    }

    private static CalendarYearJson json(CalendarYear days) {
        return new CalendarYearJson().closed(List.copyOf(days.closed())).open(List.copyOf(days.open()));
    }

    private static CalendarDayJson json(CalendarId id, LocalDate date, boolean open) {
        return new CalendarDayJson().calendar(Names.of(id)).date(date).open(open);
    }
}
