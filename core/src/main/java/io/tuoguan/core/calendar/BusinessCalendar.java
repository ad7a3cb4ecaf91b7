package io.tuoguan.core.calendar;

import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The years of one calendar that are loaded. It never guesses about another year. */
public record BusinessCalendar(CalendarId id, Map<Integer, CalendarYear> years) {

    public BusinessCalendar {
        years = Collections.unmodifiableSortedMap(new TreeMap<>(years));
    }

    public boolean isOpen(LocalDate day) {
        return year(day.getYear()).isOpen(day);
    }

    public CalendarYear year(int year) {
        CalendarYear found = years.get(year);
        if (found == null) {
            throw Refusal.invalid("calendar-year-missing", howToLoad(year));
        }
        return found;
    }

    /** The {@code count}th open day after {@code day}; pending if the count runs into a year that is not loaded. */
    public DueDate openDaysAfter(LocalDate day, int count) {
        LocalDate due = day;
        int left = count;
        while (left > 0) {
            due = due.plusDays(1);
            if (!years.containsKey(due.getYear())) {
                return new DueDate(null, howToLoad(due.getYear()));
            }
            left -= isOpen(due) ? 1 : 0;
        }
        return new DueDate(due, null);
    }

    public BusinessCalendar withYear(int year, CalendarYear days) {
        Map<Integer, CalendarYear> all = new TreeMap<>(years);
        all.put(year, days);
        return new BusinessCalendar(id, all);
    }

    public BusinessCalendar withDay(LocalDate day, boolean open) {
        return withYear(day.getYear(), year(day.getYear()).with(day, open));
    }

    private String howToLoad(int year) {
        return "the %s calendar has no year %d; load its holidays with PUT /valuation/v1/calendars/%s/years/%d"
                .formatted(Names.of(id), year, Names.of(id), year);
    }
}
