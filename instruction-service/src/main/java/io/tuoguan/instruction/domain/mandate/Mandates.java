package io.tuoguan.instruction.domain.mandate;

import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Refusal;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.calendar.DueDate;
import io.tuoguan.core.terms.InstructionTerms;
import io.tuoguan.instruction.domain.time.ChinaTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A fund's mandates in order. Of those in force at a time, the last one sent governs. */
public record Mandates(List<Mandate> all) {

    public List<Mandate.Grant> grants(String sender, OffsetDateTime at) {
        return inForce(at)
                .flatMap(mandate -> Stream.ofNullable(mandate.senders()))
                .reduce((a, b) -> b)
                .orElse(List.of())
                .stream()
                .filter(grant -> grant.sender().equals(sender) && (grant.until() == null || at.isBefore(grant.until())))
                .toList();
    }

    public Optional<Mandate.Payee> payee(String purpose, OffsetDateTime at) {
        return inForce(at)
                .flatMap(mandate -> Stream.ofNullable(mandate.payee()))
                .filter(payee -> payee.purpose().equals(purpose))
                .reduce((a, b) -> b);
    }

    /** The first payee of a fee needs no notice. A change counts it in working days from the day that it was sent. */
    public Optional<OffsetDateTime> noticeEnds(Mandate mandate, InstructionTerms terms, Calendars calendars) {
        Mandate.Payee payee = mandate.payee();
        InstructionTerms.PayeeNotice notice = terms.payeeNotice();
        if (payee == null
                || notice == null
                || !notice.fees().contains(payee.purpose())
                || payee(payee.purpose(), OffsetDateTime.MAX).isEmpty()) {
            return Optional.empty();
        }
        DueDate due =
                calendars.get(CalendarId.WORKING).openDaysAfter(mandate.sentAt().toLocalDate(), notice.workingDays());
        if (due.date() == null) {
            throw Refusal.invalid("calendar-year-missing", requireNonNull(due.waitingFor()));
        }
        return Optional.of(ChinaTime.at(due.date(), LocalTime.MIDNIGHT));
    }

    private Stream<Mandate> inForce(OffsetDateTime at) {
        return all.stream()
                .filter(mandate ->
                        mandate.inForceAt() != null && !mandate.inForceAt().isAfter(at));
    }
}
