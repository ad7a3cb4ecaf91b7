package io.tuoguan.core.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tuoguan.core.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarsTest {

    private static final Calendars CALENDARS = Calendars.bundled();

    @ParameterizedTest
    @CsvSource({
        "WORKING, 2024-02-09, true",
        "EXCHANGE, 2024-02-09, false",
        "INTERBANK, 2024-02-09, true",
        "WORKING, 2026-10-10, true",
        "EXCHANGE, 2026-10-10, false",
        "EXCHANGE, 2026-10-19, true",
        "HONG_KONG, 2026-10-19, false",
        "STOCK_CONNECT, 2026-10-19, false",
        "XETRA, 2026-12-24, false",
        "STOCK_CONNECT, 2026-12-24, true"
    })
    void knowsTheDaysOnWhichCalendarsPart(CalendarId id, LocalDate day, boolean open) {
        assertThat(CALENDARS.get(id).isOpen(day)).isEqualTo(open);
    }

    @Test
    void agreesWithThePublishedCalendars() throws IOException {
        List<String> rows = Files.readAllLines(Project.shared("public/calendars/days-2020-2026.csv"));
        String southbound = Files.readString(Project.shared("public/calendars/southbound-2026.csv"));
        assertThat(rows).hasSize(1 + 2557);
        for (String row : rows.subList(1, rows.size())) {
            LocalDate day = LocalDate.parse(row.substring(0, 10));
            String flags = Stream.of(CalendarId.WORKING, CalendarId.EXCHANGE, CalendarId.HONG_KONG, CalendarId.XETRA)
                    .map(id -> CALENDARS.get(id).isOpen(day) ? ",1" : ",0")
                    .collect(Collectors.joining());
            assertThat(day + flags).isEqualTo(row.strip().replace("half", "1"));
            if (day.getYear() == 2026) {
                assertThat(CALENDARS.get(CalendarId.STOCK_CONNECT).isOpen(day))
                        .as("Stock Connect on %s", day)
                        .isEqualTo(row.charAt(13) == '1' && !southbound.contains(day + ",closed"));
            }
        }
    }

    @Test
    void countsWorkingDaysOverAHolidayAndAMakeUpSaturday() {
        DueDate due = CALENDARS.get(CalendarId.WORKING).openDaysAfter(LocalDate.of(2026, 9, 30), 3);
        assertThat(due.date()).isEqualTo("2026-10-10");
    }

    @Test
    void saysHowToLoadAYearThatItLacks() {
        assertThatThrownBy(() -> CALENDARS.get(CalendarId.EXCHANGE).isOpen(LocalDate.of(2019, 6, 3)))
                .hasMessageContaining("PUT /valuation/v1/calendars/exchange/years/2019");
    }

    @Test
    void leavesADeadlinePendingUntilItsYearIsLoaded() {
        BusinessCalendar working = CALENDARS.get(CalendarId.WORKING);
        LocalDate day = LocalDate.of(2026, 12, 30);
        assertThat(working.openDaysAfter(day, 1).date()).isEqualTo("2026-12-31");
        assertThat(working.openDaysAfter(day, 2).date()).isNull();

        CalendarYear next = CalendarYear.of(2027, List.of(LocalDate.of(2027, 1, 1)), List.of());
        assertThat(working.withYear(2027, next).openDaysAfter(day, 2).date()).isEqualTo("2027-01-04");
    }

    @Test
    void refusesADayOfAnotherYear() {
        assertThatThrownBy(() -> CalendarYear.of(2027, List.of(LocalDate.of(2026, 1, 1)), List.of()))
                .hasMessageContaining("2026-01-01 is not in 2027");
    }
}
