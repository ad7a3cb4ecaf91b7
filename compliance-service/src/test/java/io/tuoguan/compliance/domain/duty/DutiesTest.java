package io.tuoguan.compliance.domain.duty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.tuoguan.compliance.domain.Funds;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.terms.DutyTerms;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dates are counted by hand, from the State Council's and the exchanges' notices. */
class DutiesTest {
    @ParameterizedTest
    @CsvSource({
        // 9 February 2024 was a working day on which the exchanges were shut, and 18 February a working Sunday.
        "2024-02-08, 1, WORKING_DAYS, 2024-02-09",
        "2024-02-08, 1, TRADING_DAYS, 2024-02-19",
        "2024-02-08, 2, WORKING_DAYS, 2024-02-18",
        "2024-01-31, 5, WORKING_DAYS, 2024-02-06",
        // 14 and 28 February 2026 are working Saturdays, around the Spring Festival of 15 to 23 February.
        "2026-02-13, 1, WORKING_DAYS, 2026-02-14",
        "2026-02-13, 2, WORKING_DAYS, 2026-02-24",
        "2026-02-13, 1, TRADING_DAYS, 2026-02-24",
        "2026-02-13, 6, WORKING_DAYS, 2026-02-28",
        "2026-02-13, 5, TRADING_DAYS, 2026-03-02",
        "2026-02-13, 3, DAYS, 2026-02-16",
        "2026-06-30, 2, MONTHS, 2026-08-31",
        "2025-12-31, 3, MONTHS, 2026-03-31",
        "2025-08-29, 6, MONTHS, 2026-02-28"
    })
    void aDueDateIsCountedOnItsOwnCalendar(LocalDate start, int within, DutyTerms.Unit unit, LocalDate due) {
        assertThat(new DutyTerms.Rule("", DutyTerms.Party.MANAGER, "", within, unit, null, 0, false, "")
                        .due(start, Calendars.bundled())
                        .date())
                .isEqualTo(due);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-02-02, 2026-04-23, EXEMPT,",
        "2026-02-01, 2026-04-22, OPEN,",
        "2026-02-01, 2026-03-30, UPCOMING,",
        "2026-02-01, 2026-04-23, OVERDUE, 经办人",
        "2026-02-01, 2026-04-25, OVERDUE, 部门负责人"
    })
    void aQuarterlyReportIsOwedFromTwoFullMonthsAndEscalates(
            LocalDate effective, LocalDate today, Duty.Status status, String escalatedTo) {
        assertThat(duties("floating-fee-hybrid", effective, today))
                .filteredOn(duty -> duty.key().equals("quarterly-report 2026-Q1"))
                .extracting(Duty::status, Duty::escalatedTo)
                .containsExactly(tuple(status, escalatedTo));
    }

    @ParameterizedTest
    @ValueSource(strings = {"floating-fee-hybrid", "money-market", "bond-fof", "pension-fof", "qdii-feeder"})
    void everyTemplateHasItsReportsAndEveryDutyAClause(String template) {
        List<Duty> year = duties(template, LocalDate.of(2025, 1, 2), LocalDate.of(2026, 1, 1));
        assertThat(year)
                .extracting(Duty::key)
                .contains("quarterly-report 2025-Q4", "interim-report 2025-H1", "annual-report 2025")
                .doesNotContain("interim-report 2025-H2");
        assertThat(year).extracting(Duty::clause).doesNotContain("");
    }

    private static List<Duty> duties(String template, LocalDate effective, LocalDate today) {
        return new Duties(
                        Funds.fund(Funds.terms(template, ""), effective),
                        Calendars.bundled(),
                        List.of(),
                        List.of(),
                        day -> false,
                        today)
                .between(effective, LocalDate.of(2026, 3, 31));
    }
}
