package io.tuoguan.core.calendar;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tuoguan.core.Names;
import io.tuoguan.core.Resources;
import io.tuoguan.core.Yaml;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All the calendars: the bundled years, and what operators added. */
public final class Calendars {

    private static final Calendars BUNDLED = readBundled();

    private final Map<CalendarId, BusinessCalendar> byId;

    private Calendars(Map<CalendarId, BusinessCalendar> byId) {
        this.byId = byId;
    }

    public static Calendars bundled() {
        return BUNDLED;
    }

    public BusinessCalendar get(CalendarId id) {
        return requireNonNull(byId.get(id));
    }

    public Calendars with(BusinessCalendar calendar) {
        Map<CalendarId, BusinessCalendar> all = new EnumMap<>(byId);
        all.put(calendar.id(), calendar);
        return new Calendars(all);
    }

    private static Calendars readBundled() {
        ObjectNode file = Yaml.read("calendars.yaml", Resources.read("calendars.yaml"));
        Map<CalendarId, BusinessCalendar> all = new EnumMap<>(CalendarId.class);
        for (CalendarId id : CalendarId.values()) {
            Map<Integer, CalendarYear> years = new TreeMap<>();
            for (Map.Entry<String, JsonNode> entry : file.path(Names.of(id)).properties()) {
                int year = Integer.parseInt(entry.getKey());
                JsonNode days = entry.getValue();
                years.put(year, CalendarYear.of(year, days(year, days.path("closed")), days(year, days.path("open"))));
            }
            all.put(id, new BusinessCalendar(id, years));
        }
        return new Calendars(all);
    }

    private static List<LocalDate> days(int year, JsonNode monthDays) {
        return monthDays
                .valueStream()
                .map(day -> LocalDate.parse(year + "-" + day.asText()))
                .toList();
    }
}
