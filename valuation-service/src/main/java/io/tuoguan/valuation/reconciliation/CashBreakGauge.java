package io.tuoguan.valuation.reconciliation;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.telemetry.Gauges;
import io.tuoguan.valuation.store.settlement.BreakStore;
import jakarta.enterprise.context.ApplicationScoped;

/** Counts, for an alert, the funds that have an open break with their bank. */
@ApplicationScoped
class CashBreakGauge {

    private final BreakStore breaks;
    private final Gauges gauges;

    CashBreakGauge(BreakStore breaks, Gauges gauges) {
        this.breaks = breaks;
        this.gauges = gauges;
    }

    @Scheduled(every = Gauges.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> count() {
        return Panache.withSession(breaks::fundsWithCashBreaks)
                .invoke(funds -> gauges.set("tuoguan.cash.break.funds", funds))
                .replaceWithVoid();
    }
}
