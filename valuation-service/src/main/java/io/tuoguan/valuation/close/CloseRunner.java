package io.tuoguan.valuation.close;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.valuation.fund.FundStore;
import io.tuoguan.valuation.fund.NumberedKey;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * Works through closes in the background, one day to a transaction. The lock on a close's row is its only claim, so
 * when a replica dies the day is rolled back and any other takes it up.
 */
@ApplicationScoped
class CloseRunner {

    private static final Logger LOG = Logger.getLogger(CloseRunner.class);

    private final CloseStore closes;
    private final DayCloser closer;
    private final FundStore funds;
    private final Sql sql;
    private final Vertx vertx;
    private final MeterRegistry metrics;

    CloseRunner(CloseStore closes, DayCloser closer, FundStore funds, Sql sql, Vertx vertx, MeterRegistry metrics) {
        this.closes = closes;
        this.closer = closer;
        this.funds = funds;
        this.sql = sql;
        this.vertx = vertx;
        this.metrics = metrics;
    }

    /** On a context of its own, as it outlives the request and must not share its session. */
    void start(NumberedKey key) {
        Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(context, true);
        context.runOnContext(ignored -> run(key).subscribe()
                .with(
                        done -> LOG.debugf("Left close %s", key),
                        failure -> LOG.warnf(failure, "Close %s will be tried again", key)));
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> takeUpAbandoned() {
        return Panache.withSession(closes::running)
                .invoke(keys -> keys.forEach(this::start))
                .replaceWithVoid();
    }

    private Uni<Void> run(NumberedKey key) {
        return Panache.withTransaction(() -> step(key))
                .onFailure()
                .recoverWithUni(failure -> Panache.withTransaction(() -> fail(key, failure)))
                .flatMap(closedOne -> {
                    if (!closedOne) {
                        return Uni.createFrom().voidItem();
                    }
                    metrics.counter("tuoguan.days.closed").increment();
                    return run(key);
                });
    }

    /** Whether it closed a day. */
    private Uni<Boolean> step(NumberedKey key) {
        return closes.claim(key).flatMap(claimed -> claimed.map(this::advance)
                .orElseGet(() -> Uni.createFrom().item(false)));
    }

    private Uni<Boolean> advance(CloseRow close) {
        return sql.lock(close.fund)
                .chain(sql::holdShared)
                .chain(() -> funds.fund(close.fund).map(Optional::orElseThrow))
                .flatMap(fund -> closer.closeNext(fund, close.through, close.startedBy)
                        .invoke(day -> day.ifPresentOrElse(close::closed, () -> close.finish(fund.lastDay()))))
                .map(Optional::isPresent);
    }

    private Uni<Boolean> fail(NumberedKey key, Throwable failure) {
        metrics.counter("tuoguan.closes.failed").increment();
        ProblemJson problem = failure instanceof Refusal refusal ? Problems.of(refusal) : Problems.unexpected(failure);
        return closes.claim(key)
                .invoke(claimed -> claimed.ifPresent(close -> close.fail(problem)))
                .replaceWith(false);
    }
}
