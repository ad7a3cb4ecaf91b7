package io.tuoguan.compliance.domain.duty;

import static java.util.Objects.requireNonNull;

import io.tuoguan.compliance.domain.fund.Profile;
import io.tuoguan.core.Happening;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.core.calendar.DueDate;
import io.tuoguan.core.calendar.ReportingPeriod;
import io.tuoguan.core.limits.Supervision;
import io.tuoguan.core.terms.DutyTerms;
import io.tuoguan.core.terms.Fee;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.ValuationTerms;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out a fund's duties from its terms and from what has happened.
 *
 * @param closedDays those whose NAV must be published
 * @param hasCertificates whether any physical certificate is held on a day
 */
public record Duties(
        Profile fund,
        Calendars calendars,
        List<Happening> happenings,
        List<LocalDate> closedDays,
        Predicate<LocalDate> hasCertificates,
        LocalDate today) {
    private static final Map<String, Integer> MONTHS =
            Map.of("month", 1, "quarter", 3, "first_half", 6, "half", 6, "year", 12);

    /** The months between the days that are counted from the fund's effective date, and not by the calendar year. */
    private static final Map<String, Integer> MONTHS_OF_AGE = Map.of("start", 0, "half_of_age", 6, "year_of_age", 12);

    public static final String NAV_PUBLICATION = "nav-publication";

    private static final String REPLY_TO_MANAGER = "reply-to-manager";
    private static final String CONFIRMATION_DAY = "confirmation_day";

    private record Started(String id, DutyTerms.Rule rule, String subject, LocalDate on) {}
    /** Those that start on these days, in order. */
    public List<Duty> between(LocalDate from, LocalDate to) {
        Map<String, Happening> seen = happenings.stream()
                .collect(Collectors.toMap(
                        each -> each.kind() + " " + each.subject(), Function.identity(), (first, later) -> first));
        LocalDate last = happenings.stream()
                .filter(each ->
                        each.kind().equals(Happening.TERMINATION) || each.kind().equals(Happening.HANDED_OVER))
                .map(Happening::date)
                .findFirst()
                .orElse(LocalDate.MAX);
        Stream<Started> periodic = Stream.iterate(YearMonth.from(fund.openingDate()), month -> month.plusMonths(1))
                .map(YearMonth::atEndOfMonth)
                .takeWhile(end -> !end.isAfter(to) && !end.isAfter(last))
                .filter(fund.openingDate()::isBefore)
                .flatMap(this::atEndOf);
        return Stream.of(
                        periodic,
                        byAge(Collections.min(List.of(to, last))),
                        closedDays.stream().filter(day -> !day.isAfter(last)).flatMap(this::publication),
                        happenings.stream().flatMap(this::startedBy))
                .flatMap(Function.identity())
                .filter(each -> !each.on.isBefore(from) && !each.on.isAfter(to))
                .map(each -> standing(each, seen))
                .sorted(Comparator.comparing(Duty::starts).thenComparing(Duty::key))
                .toList();
    }
    /** Whether a duty of the terms comes after this kind of event. */
    public static boolean starts(Profile fund, String kind, LocalDate day) {
        return !isPeriod(kind)
                && rules(fund, day).anyMatch(rule -> rule.getValue().after().equals(kind));
    }

    /** The kind of event that ends a duty of the terms, or the reply to a manager's notice. */
    public Optional<String> endingEvent(Duty duty) {
        return duty.duty().equals(REPLY_TO_MANAGER)
                ? Optional.of(Happening.CUSTODIAN_REPLY)
                : rules(fund, duty.starts())
                        .filter(rule -> rule.getKey().equals(duty.duty()))
                        .findFirst()
                        .map(rule -> rule.getValue().doneBy());
    }

    private static boolean isPeriod(String after) {
        return MONTHS.containsKey(after) || MONTHS_OF_AGE.containsKey(after) || after.equals(CONFIRMATION_DAY);
    }

    /** Those that start on the effective date, or when the fund has run for a further half year or year. */
    private Stream<Started> byAge(LocalDate through) {
        return Stream.iterate(0, age -> !atAge(age).isAfter(through), age -> age + 6)
                .filter(age -> !atAge(age).isBefore(fund.openingDate()))
                .flatMap(age -> rules(fund, atAge(age))
                        .filter(rule ->
                                startsAt(age, MONTHS_OF_AGE.get(rule.getValue().after())))
                        .map(rule -> new Started(
                                rule.getKey(), rule.getValue(), atAge(age).toString(), atAge(age))));
    }

    private static boolean startsAt(int age, @Nullable Integer every) {
        return every != null && (every == 0 ? age == 0 : age > 0 && age % every == 0);
    }

    /** Six months from 28 January end on 27 July. */
    private LocalDate atAge(int months) {
        return months == 0
                ? fund.effectiveDate()
                : fund.effectiveDate().minusDays(1).plusMonths(months);
    }

    private Stream<Started> atEndOf(LocalDate end) {
        return rules(fund, end)
                .filter(rule -> MONTHS.containsKey(rule.getValue().after()))
                .filter(rule -> !rule.getValue().withCertificates() || hasCertificates.test(end))
                .flatMap(rule -> {
                    String every = rule.getValue().after();
                    int months = requireNonNull(MONTHS.get(every));
                    return end.getMonthValue() % months != 0 || (every.equals("first_half") && end.getMonthValue() != 6)
                            ? Stream.empty()
                            : Stream.of(new Started(
                                    rule.getKey(), rule.getValue(), ReportingPeriod.name(end, months), end));
                });
    }

    private Stream<Started> publication(LocalDate day) {
        ValuationTerms.Publication terms = terms(fund, day).valuation().publication();
        return Stream.of(new Started(
                NAV_PUBLICATION,
                rule(
                        "复核并披露净值",
                        DutyTerms.Party.MANAGER,
                        terms.withinWorkingDays(),
                        DutyTerms.Unit.WORKING_DAYS,
                        Happening.NAV_PUBLISHED,
                        terms.clause()),
                day.toString(),
                day));
    }

    private Stream<Started> startedBy(Happening event) {
        if (event.kind().equals(Happening.FEE_DUE)) {
            return fund.terms().fee(event.subject().split(":", -1)[0]).stream()
                    .flatMap(fee -> Stream.ofNullable(fee.payment())
                            .map(payment -> new Started(
                                    "fee-payment",
                                    rule(
                                            "支付" + fee.name(),
                                            payment.trigger() == Fee.Trigger.ON_INSTRUCTION
                                                    ? DutyTerms.Party.MANAGER
                                                    : DutyTerms.Party.CUSTODIAN,
                                            payment.withinWorkingDays(),
                                            DutyTerms.Unit.WORKING_DAYS,
                                            Happening.FEE_PAID,
                                            payment.clause()),
                                    event.subject(),
                                    event.date())));
        }
        if (event.kind().equals(Happening.REGISTRAR_DATA)) {
            LocalDate confirmed = LocalDate.parse(event.subject());
            return rules(fund, confirmed)
                    .filter(rule -> rule.getValue().after().equals(CONFIRMATION_DAY))
                    .map(rule -> new Started(rule.getKey(), rule.getValue(), event.subject(), confirmed));
        }
        if (event.kind().equals(Happening.MANAGER_NOTICE)) {
            Supervision.Reply reply = fund.supervisionOn(Collections.max(List.of(event.date(), fund.openingDate())))
                    .reply();
            return Stream.of(new Started(
                    REPLY_TO_MANAGER,
                    rule(
                            "回复管理人的通知",
                            DutyTerms.Party.CUSTODIAN,
                            reply.withinWorkingDays(),
                            DutyTerms.Unit.WORKING_DAYS,
                            Happening.CUSTODIAN_REPLY,
                            reply.clause()),
                    event.subject(),
                    event.date()));
        }
        return isPeriod(event.kind())
                ? Stream.empty()
                : rules(fund, event.date())
                        .filter(rule -> rule.getValue().after().equals(event.kind()))
                        .map(rule -> new Started(rule.getKey(), rule.getValue(), event.subject(), event.date()));
    }

    private Duty standing(Started started, Map<String, Happening> seen) {
        DutyTerms.Rule rule = started.rule;
        DueDate due = rule.due(started.on, calendars);
        Happening evidence = seen.getOrDefault(
                rule.doneBy() + " " + started.subject, seen.get(Duty.DONE + " " + started.id + " " + started.subject));
        long late = due.date() == null
                ? 0
                : ChronoUnit.DAYS.between(due.date(), evidence == null ? today : evidence.date());
        Duty.Status status;
        boolean beforeOpening = isBeforeOpening(due.date(), evidence);
        if (beforeOpening) {
            status = Duty.Status.EXEMPT;
        } else if (evidence != null) {
            status = late > 0 || (late == 0 && isAfter(evidence.time(), rule.by()))
                    ? Duty.Status.DONE_LATE
                    : Duty.Status.DONE;
        } else if (rule.exemptMonths() > 0
                && started.on.plusDays(1).isBefore(fund.effectiveDate().plusMonths(rule.exemptMonths()))) {
            status = Duty.Status.EXEMPT;
        } else {
            status = late > 0
                    ? Duty.Status.OVERDUE
                    : started.on.isAfter(today) ? Duty.Status.UPCOMING : Duty.Status.OPEN;
        }
        String escalatedTo = status != Duty.Status.OVERDUE
                ? null
                : Stream.ofNullable(terms(fund, today).duties())
                        .flatMap(terms -> terms.escalation().stream())
                        .filter(step -> step.afterDays() <= late)
                        .max(Comparator.comparingInt(DutyTerms.Step::afterDays))
                        .map(DutyTerms.Step::to)
                        .orElse("经办人");
        // A fee may be paid outside its month, or waived, so a person may end that duty too.
        boolean manual = rule.doneBy() == null
                || !Happening.isSeen(rule.doneBy())
                || rule.doneBy().equals(Happening.FEE_PAID);
        return new Duty(
                started.id,
                started.subject,
                rule.name(),
                rule.owner(),
                rule.clause(),
                started.on,
                due.date(),
                rule.by(),
                due.waitingFor(),
                status,
                beforeOpening,
                escalatedTo,
                manual,
                evidence);
    }

    /**
     * The books open at the end of their opening day, or the terms give a later day from which duties are kept here.
     * What is loaded later says nothing of whether an earlier deadline was met, but evidence from that time does.
     */
    private boolean isBeforeOpening(@Nullable LocalDate due, @Nullable Happening evidence) {
        DutyTerms terms = terms(fund, today).duties();
        LocalDate first = fund.openingDate().plusDays(1);
        LocalDate kept =
                terms == null || terms.keptFrom() == null ? first : Collections.max(List.of(first, terms.keptFrom()));
        return due != null
                && due.isBefore(kept)
                && (evidence == null || !evidence.date().isBefore(kept));
    }

    private static boolean isAfter(@Nullable LocalTime came, @Nullable LocalTime deadline) {
        return came != null && deadline != null && came.isAfter(deadline);
    }

    private static DutyTerms.Rule rule(
            String name, DutyTerms.Party owner, int within, DutyTerms.Unit unit, String doneBy, String clause) {
        return new DutyTerms.Rule(name, owner, "", within, unit, doneBy, 0, false, clause);
    }

    private static Stream<Map.Entry<String, DutyTerms.Rule>> rules(Profile fund, LocalDate day) {
        return Stream.ofNullable(terms(fund, day).duties()).flatMap(terms -> terms.items().entrySet().stream());
    }

    private static Terms terms(Profile fund, LocalDate day) {
        return fund.terms().on(day.isBefore(fund.openingDate()) ? fund.openingDate() : day);
    }
}
