package io.tuoguan.compliance.domain.duty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.compliance.domain.Funds;
import io.tuoguan.core.terms.DutyTerms;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.Test;

/** The feed of duties, read back by iCal4j. */
class ICalendarTest {
    private static final LocalDate DUE = LocalDate.of(2026, 4, 8);

    /** Its characters take one, three and four bytes, and some must be escaped. */
    private static final String LONG_NAME = "a,b;c\\d" + "托管𠮷".repeat(30);

    @Test
    void anOwedDutyIsAValidAllDayEventWithAReminder() throws Exception {
        Calendar calendar = read(feed(duty(LONG_NAME, DUE, Duty.Status.OPEN)));

        assertThat(calendar.validate().hasErrors()).isFalse();
        VEvent event = calendar.<VEvent>getComponent("VEVENT").orElseThrow();
        assertThat(event.getSummary().getValue()).isEqualTo("F1 " + LONG_NAME + " 2026-03");
        assertThat(event.<LocalDate>getDateTimeStart().getDate()).isEqualTo(DUE);
        assertThat(event.getAlarms().get(0).getRequiredProperty("TRIGGER").getValue())
                .isEqualTo("-P1D");
    }

    @Test
    void aDutyThatIsDoneOrHasNoDateYetIsLeftOut() throws Exception {
        String feed = feed(duty("月报", DUE, Duty.Status.DONE), duty("季报", null, Duty.Status.OPEN));

        assertThat(read(feed).<VEvent>getComponents("VEVENT")).isEmpty();
    }

    /** RFC 5545, section 3.6. */
    @Test
    void aFeedWithNoDutyStillHasAComponent() throws Exception {
        Calendar calendar = read(feed());

        assertThat(calendar.getComponents()).isNotEmpty();
        assertThat(calendar.validate().hasErrors()).isFalse();
    }

    /** RFC 5545, sections 3.1 and 3.3.11. */
    @Test
    void noLineHasMoreThan75BytesOrAControlCharacter() {
        String feed = feed(duty(LONG_NAME + "\r\u0007", DUE, Duty.Status.OVERDUE));

        assertThat(feed.split("\r\n")).allSatisfy(line -> {
            assertThat(line.getBytes(UTF_8)).hasSizeLessThanOrEqualTo(75);
            assertThat(line).doesNotContainPattern("\\p{Cc}");
        });
    }

    private static Duty duty(String name, LocalDate due, Duty.Status status) {
        LocalDate starts = LocalDate.of(2026, 3, 31);
        return new Duty(
                "report",
                "2026-03",
                name,
                DutyTerms.Party.MANAGER,
                "八(七)",
                starts,
                due,
                null,
                null,
                status,
                false,
                null,
                false,
                null);
    }

    private static String feed(Duty... duties) {
        return ICalendar.of(Funds.fund("bond-fof"), List.of(duties), Instant.EPOCH);
    }

    private static Calendar read(String feed) throws Exception {
        return new CalendarBuilder().build(new ByteArrayInputStream(feed.getBytes(UTF_8)));
    }
}
