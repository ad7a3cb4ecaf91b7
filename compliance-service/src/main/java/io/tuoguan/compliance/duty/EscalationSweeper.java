package io.tuoguan.compliance.duty;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.compliance.domain.duty.Duties;
import io.tuoguan.compliance.domain.duty.Escalation;
import io.tuoguan.compliance.outbound.Webhooks;
import io.tuoguan.compliance.store.duty.DutyStore;
import io.tuoguan.compliance.store.duty.EscalationStore;
import io.tuoguan.compliance.store.fund.FundStore;
import io.tuoguan.compliance.store.task.OwedDutyStore;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.across.FundScope;
import io.tuoguan.platform.db.DateRange;
import io.tuoguan.platform.db.InTurn;
import io.tuoguan.platform.telemetry.Gauges;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Looks through each fund's duties once a day, and after anything new. It keeps those that are owed for the queue of
 * tasks, and tells of those that have gone up a step.
 */
@ApplicationScoped
public class EscalationSweeper {
    private static final int AT_A_TIME = 50;
    private static final int WHILE_ONE_WAITS = 5;

    private final FundStore funds;
    private final DutyStore duties;
    private final EscalationStore escalations;
    private final OwedDutyStore owed;
    private final Webhooks webhooks;
    private final Gauges gauges;
    private final Clock clock;

    EscalationSweeper(
            FundStore funds,
            DutyStore duties,
            EscalationStore escalations,
            OwedDutyStore owed,
            Webhooks webhooks,
            Gauges gauges,
            Clock clock) {
        this.funds = funds;
        this.duties = duties;
        this.escalations = escalations;
        this.owed = owed;
        this.webhooks = webhooks;
        this.gauges = gauges;
        this.clock = clock;
    }

    @Scheduled(every = Gauges.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> sweep() {
        LocalDate today = LocalDate.now(clock);
        return Panache.withSession(() -> escalations.unswept(today, AT_A_TIME))
                .flatMap(codes -> InTurn.map(codes, code -> claimAndSweep(code, today))
                        .flatMap(swept -> codes.size() == AT_A_TIME && swept.contains(true) ? sweep() : reportCount()));
    }

    /** Sweeps a few changed funds at once, so that a person sees the duty that an event has just started. */
    public Uni<Void> catchUp(FundScope scope) {
        LocalDate today = LocalDate.now(clock);
        return Panache.withSession(() -> escalations.changed(scope, WHILE_ONE_WAITS))
                .call(codes -> InTurn.map(codes, code -> claimAndSweep(code, today)))
                .replaceWithVoid();
    }

    /** The claim makes one replica the only one that sweeps the fund. Returns false if it failed. */
    private Uni<Boolean> claimAndSweep(String code, LocalDate today) {
        return Panache.withTransaction(() -> escalations
                        .claim(code, today)
                        .flatMap(claimed -> claimed
                                ? sweepFund(code, today)
                                : Uni.createFrom().voidItem()))
                .replaceWith(true)
                .onFailure()
                .recoverWithItem(failure -> {
                    Background.logPutOff("Looking through the duties of " + code, failure);
                    return false;
                });
    }

    private Uni<Void> sweepFund(String code, LocalDate today) {
        return funds.fund(code).map(Optional::orElseThrow).flatMap(duties::load).flatMap(loaded -> escalations
                .takeAll(code)
                .flatMap(before -> replace(loaded, before, today)));
    }

    private Uni<Void> replace(Duties loaded, List<Escalation> before, LocalDate today) {
        String code = loaded.fund().code();
        List<Escalation> now = Escalation.of(loaded, DateRange.EARLIEST, today, before);
        List<Escalation> risen = Escalation.risen(before, now);
        Uni<Void> stored = escalations.add(code, now).chain(() -> owed.replace(code, DutyTasks.of(loaded)));
        return risen.isEmpty()
                ? stored
                : stored.chain(() -> webhooks.add(Map.of("type", "duties.escalated", "fund", code, "duties", risen)));
    }

    private Uni<Void> reportCount() {
        return Panache.withSession(escalations::count)
                .invoke(count -> gauges.set("tuoguan.duties.overdue", count))
                .replaceWithVoid();
    }
}
