package io.tuoguan.compliance.limit;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.fund.SupervisedFund;
import io.tuoguan.compliance.domain.judge.CalendarReach;
import io.tuoguan.compliance.fund.FundAccess;
import io.tuoguan.compliance.store.duty.DutyStore;
import io.tuoguan.compliance.store.reference.MirrorStore;
import io.tuoguan.core.calendar.CalendarId;
import io.tuoguan.core.calendar.Calendars;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.mirror.CalendarCatchUps;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/**
 * After the exchanges' calendar has changed, judges again the closed days whose limits count trading days across the
 * change. After any calendar has, the duties' dates are worked out again too.
 */
@ApplicationScoped
class CalendarRejudger {

    private final CalendarCatchUps catchUps;
    private final FundAccess access;
    private final MirrorStore mirror;
    private final JudgementRunner judging;
    private final DutyStore duties;

    CalendarRejudger(
            CalendarCatchUps catchUps,
            FundAccess access,
            MirrorStore mirror,
            JudgementRunner judging,
            DutyStore duties) {
        this.catchUps = catchUps;
        this.access = access;
        this.mirror = mirror;
        this.judging = judging;
        this.duties = duties;
    }

    @Scheduled(every = CalendarCatchUps.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> catchUp() {
        return catchUps.workThrough(access, this::rejudge);
    }

    private Uni<?> rejudge(SupervisedFund fund, List<CalendarCatchUps.Change> changes) {
        return duties.changed(fund.code())
                .chain(mirror::calendars)
                .map(calendars -> daysReached(fund, changes, calendars))
                .flatMap(ranges -> InTurn.map(ranges, days -> judging.judgeAs(CalendarCatchUps.ACTOR, fund, days)));
    }

    private static List<DateRange> daysReached(
            SupervisedFund fund, List<CalendarCatchUps.Change> changes, Calendars calendars) {
        return changes.stream()
                .filter(change -> change.calendar() == CalendarId.EXCHANGE)
                .flatMap(change ->
                        CalendarReach.of(fund.profile(), calendars, change.firstDay(), change.lastDay()).stream())
                .filter(reach -> fund.hasClosed(reach.first()))
                .distinct()
                .map(reach -> DateRange.of(reach.first(), reach.last()))
                .toList();
    }
}
