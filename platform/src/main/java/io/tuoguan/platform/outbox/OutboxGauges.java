package io.tuoguan.platform.outbox;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.telemetry.Gauges;
import jakarta.enterprise.context.ApplicationScoped;

/** How much waits in the outbox, and for how many funds a message has failed. */
@ApplicationScoped
class OutboxGauges {

    record Counts(long waiting, long stuck) {}

    private final Sql sql;
    private final Gauges gauges;

    OutboxGauges(Sql sql, Gauges gauges) {
        this.sql = sql;
        this.gauges = gauges;
    }

    @Scheduled(every = Gauges.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> read() {
        String select =
                "select count(*) as waiting, count(distinct scope) filter (where attempts > 0) as stuck from outbox";
        return Panache.withSession(() -> sql.list(Counts.class, select))
                .invoke(counts -> {
                    gauges.set("tuoguan.outbox.waiting", counts.get(0).waiting);
                    gauges.set("tuoguan.outbox.stuck.funds", counts.get(0).stuck);
                })
                .replaceWithVoid();
    }
}
