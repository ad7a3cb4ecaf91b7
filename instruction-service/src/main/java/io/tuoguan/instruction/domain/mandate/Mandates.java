package io.tuoguan.instruction.domain.mandate;

import static java.util.Objects.requireNonNull;

import io.tuoguan.core.Refusal;
import io.tuoguan.core.calendar.BusinessCalendar;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.calendar.DueDate;
import io.tuoguan.core.terms.InstructionTerms;
import io.tuoguan.instruction.domain.time.ChinaTime;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A fund's mandates in order. Of those in force at a time, the last one sent governs. */
public record Mandates(List<Mandate> all) {

    /** The grants to a sender who goes by any of these names. */
    public List<Mandate.Grant> grants(List<String> names, OffsetDateTime at) {
        return inForce(at)
                .flatMap(mandate -> Stream.ofNullable(mandate.senders()))
                .reduce((a, b) -> b)
                .orElse(List.of())
                .stream()
                .filter(grant ->
                        names.contains(grant.sender()) && (grant.until() == null || at.isBefore(grant.until())))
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
        BusinessCalendar working = calendars.get(CalendarId.WORKING);
        LocalDate sent = mandate.sentAt().toLocalDate();
        DueDate due = working.openDaysAfter(sent, notice.workingDays());
        if (due.date() == null) {
            // A notice that states a day beyond any possible end of the period does not need the missing year.
            OffsetDateTime latest =
                    ChinaTime.at(working.boundsAfter(sent, notice.workingDays()).latest(), LocalTime.MIDNIGHT);
            if (mandate.effectiveAt() != null && !mandate.effectiveAt().isBefore(latest)) {
                return Optional.of(latest);
            }
            throw Refusal.invalid("calendar-year-missing", requireNonNull(due.waitingFor()));
        }
        return Optional.of(ChinaTime.at(due.date(), LocalTime.MIDNIGHT));
    }

    /**
     * The changes of payee that are not yet in force and whose notice now ends on another day, each with its new time.
     */
    public List<Mandate> redated(OffsetDateTime now, InstructionTerms terms, Calendars calendars) {
        List<Mandate> moved = new ArrayList<>();
        for (Mandate mandate : all) {
            OffsetDateTime was = mandate.inForceAt();
            if (was != null && was.isAfter(now)) {
                new Mandates(inForce(was)
                                .filter(other -> !other.equals(mandate))
                                .toList())
                        .noticeEnds(mandate, terms, calendars)
                        .map(ends -> mandate.confirmed(requireNonNull(mandate.confirmedBy()), now, Optional.of(ends)))
                        .filter(again -> !was.isEqual(requireNonNull(again.inForceAt())))
                        .ifPresent(moved::add);
            }
        }
        return moved;
    }

    private Stream<Mandate> inForce(OffsetDateTime at) {
        return all.stream()
                .filter(mandate ->
                        mandate.inForceAt() != null && !mandate.inForceAt().isAfter(at));
    }
}
