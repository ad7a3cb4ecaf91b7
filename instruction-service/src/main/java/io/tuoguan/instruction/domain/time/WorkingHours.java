package io.tuoguan.instruction.domain.time;

import io.tuoguan.core.calendar.BusinessCalendar;
import io.tuoguan.core.terms.InstructionTerms;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The custodian's hours on the working-day calendar. It refuses a day whose year is not loaded. */
public record WorkingHours(InstructionTerms.Hours hours, BusinessCalendar calendar) {

    /** The last moment that leaves {@code notice} of working time before {@code deadline}. */
    public OffsetDateTime before(OffsetDateTime deadline, Duration notice) {
        List<InstructionTerms.Span> latestFirst = hours.open().stream()
                .sorted(Comparator.comparing(InstructionTerms.Span::from).reversed())
                .toList();
        Duration left = notice;
        for (LocalDate day = deadline.toLocalDate(); ; day = day.minusDays(1)) {
            for (InstructionTerms.Span span : calendar.isOpen(day) ? latestFirst : List.<InstructionTerms.Span>of()) {
                OffsetDateTime end = Collections.min(List.of(ChinaTime.at(day, span.to()), deadline));
                Duration open = Duration.between(ChinaTime.at(day, span.from()), end);
                if (open.compareTo(left) >= 0) {
                    return end.minus(left);
                }
                left = open.isNegative() ? left : left.minus(open);
            }
        }
    }
}
