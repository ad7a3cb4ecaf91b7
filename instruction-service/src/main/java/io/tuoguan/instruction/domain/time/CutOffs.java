package io.tuoguan.instruction.domain.time;

import io.tuoguan.core.Refusal;
import io.tuoguan.core.calendar.BusinessCalendar;
import io.tuoguan.core.terms.InstructionTerms;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.Request;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.Optional;

/** The times by which the terms want an instruction. It refuses a day whose year is not loaded. */
public record CutOffs(InstructionTerms terms, BusinessCalendar working) {

    /** Empty if the rule is not for this instruction. */
    public Optional<OffsetDateTime> under(InstructionTerms.Timing rule, Instruction instruction) {
        Request request = instruction.request();
        if (rule.kinds() != null && !rule.kinds().contains(request.kind())) {
            return Optional.empty();
        }
        LocalTime time = rule.noticeHours() > 0 && !request.arriveBy().isEmpty()
                ? LocalTime.parse(request.arriveBy())
                : rule.by();
        return Optional.ofNullable(time)
                .map(by -> ChinaTime.at(instruction.payDate(), by))
                .map(by -> rule.noticeHours() == 0
                        ? by
                        : new WorkingHours(terms.hours(), working).before(by, Duration.ofHours(rule.noticeHours())));
    }

    /** Without any, or without the calendar to find one, the end of business on its pay date. */
    public OffsetDateTime earliest(Instruction instruction) {
        OffsetDateTime endOfBusiness =
                ChinaTime.at(instruction.payDate(), terms.hours().end());
        try {
            return terms.timing().stream()
                    .flatMap(rule -> under(rule, instruction).stream())
                    .min(Comparator.naturalOrder())
                    .orElse(endOfBusiness);
        } catch (Refusal missingYear) {
            return endOfBusiness;
        }
    }
}
