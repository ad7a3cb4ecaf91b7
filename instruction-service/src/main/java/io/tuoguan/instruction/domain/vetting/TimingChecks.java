package io.tuoguan.instruction.domain.vetting;

import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.InstructionTerms;
import io.tuoguan.instruction.domain.Situation;
import io.tuoguan.instruction.domain.instruction.Check;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.time.CutOffs;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Whether it came in time. One that is late is not refused, but taken as best effort. */
record TimingChecks(Instruction instruction, Situation situation) {

    List<Check> checks(OffsetDateTime countsFrom) {
        InstructionTerms terms = situation.terms();
        List<Check> late = new ArrayList<>();
        try {
            if (!situation.working().isOpen(instruction.payDate())) {
                late.add(warn(
                        instruction.payDate() + " is not a working day",
                        terms.hours().clause()));
            }
            for (InstructionTerms.Timing rule : terms.timing()) {
                new CutOffs(terms, situation.working())
                        .under(rule, instruction)
                        .filter(countsFrom::isAfter)
                        .ifPresent(due -> late.add(warn(
                                "it was due by %s, and counts from %s".formatted(text(due), text(countsFrom)),
                                rule.clause())));
            }
        } catch (Refusal missingYear) {
            late.add(warn(missingYear.faults().get(0).message(), terms.hours().clause()));
        }
        return late.isEmpty() ? List.of(Check.pass(Vetting.TIMING, terms.hours().clause())) : late;
    }

    private static Check warn(String why, String clause) {
        return new Check(Vetting.TIMING, Check.Result.WARN, why + "; it is taken as best effort", clause);
    }

    private static String text(OffsetDateTime time) {
        return time.toLocalDate() + " " + time.toLocalTime().truncatedTo(ChronoUnit.SECONDS);
    }
}
