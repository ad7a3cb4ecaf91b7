package io.tuoguan.instruction.instruction;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.telemetry.Gauges;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** Counts the open instructions whose pay date, or whose time of arrival on it, has passed. */
@ApplicationScoped
class OverdueInstructions {

    private static final String OVERDUE = """
            select count(*) from instruction
            where state not in ('executed', 'rejected', 'returned', 'withdrawn') and pay_date <= ?1
              and (pay_date < ?1 or nullif(cast(document as json) -> 'request' ->> 'arriveBy', '') < ?2)
            """;

    private final Sql sql;
    private final Gauges gauges;
    private final Clock clock;

    OverdueInstructions(Sql sql, Gauges gauges, Clock clock) {
        this.sql = sql;
        this.gauges = gauges;
        this.clock = clock;
    }

    @Scheduled(every = Gauges.EVERY, concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> count() {
        LocalDateTime now = LocalDateTime.now(clock).truncatedTo(ChronoUnit.MINUTES);
        return Panache.withSession(() -> sql.scalar(
                        Long.class,
                        OVERDUE,
                        now.toLocalDate(),
                        now.toLocalTime().toString()))
                .invoke(count -> gauges.set("tuoguan.instructions.overdue", count))
                .replaceWithVoid();
    }
}
