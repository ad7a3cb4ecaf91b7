package io.tuoguan.valuation.close;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.ProblemJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.platform.Background;
import io.tuoguan.platform.WorkQueue;
import io.tuoguan.platform.db.Outage;
import io.tuoguan.platform.db.Sql;
import io.tuoguan.platform.outbox.Courier;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.platform.telemetry.Traces;
import io.tuoguan.valuation.outbound.DistributionFeed;
import io.tuoguan.valuation.store.NumberedKey;
import io.tuoguan.valuation.store.close.CloseRow;
import io.tuoguan.valuation.store.close.CloseStore;
import io.tuoguan.valuation.store.fund.FundStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Works through closes in the background, one day to a transaction. The lock on a close's row is its only claim, so
 * when a replica dies the day is rolled back and any other takes it up.
 */
@ApplicationScoped
public class CloseQueue {

    private static final int AT_ONCE = 6;

    private final CloseStore closes;
    private final FundCatchUp catchUp;
    private final FundStore funds;
    private final Sql sql;
    private final WorkQueue<NumberedKey> queue;
    private final Traces traces;
    private final Courier courier;
    private final MeterRegistry metrics;

    CloseQueue(
            CloseStore closes,
            FundCatchUp catchUp,
            FundStore funds,
            Sql sql,
            Background background,
            Traces traces,
            Courier courier,
            MeterRegistry metrics) {
        this.closes = closes;
        this.catchUp = catchUp;
        this.funds = funds;
        this.sql = sql;
        this.queue = new WorkQueue<>(background, "Close", AT_ONCE);
        this.traces = traces;
        this.courier = courier;
        this.metrics = metrics;
    }

    public void start(NumberedKey key) {
        queue.add(key, () -> run(key));
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> takeUpAbandoned() {
        return Panache.withSession(closes::running)
                .invoke(keys -> keys.forEach(key -> queue.addUnlessKnown(key, () -> run(key))))
                .replaceWithVoid();
    }

    private Uni<Void> run(NumberedKey key) {
        return sql.writing(key.fund(), () -> step(key))
                .onFailure(failure -> !Outage.isWorthRetrying(failure))
                .recoverWithUni(failure -> Panache.withTransaction(() -> fail(key, failure)))
                .flatMap(goesOn -> {
                    if (goesOn) {
                        return run(key);
                    }
                    // Among many closes the courier's next round does better, as it finds a manager's funds together.
                    if (!queue.hasWaiting()) {
                        Stream.of("compliance", "instruction", DistributionFeed.RECEIVER)
                                .forEach(receiver -> courier.deliverNow(key.fund(), receiver));
                    }
                    return Uni.createFrom().voidItem();
                });
    }

    /** Returns whether it closed a day and may have more to close. */
    private Uni<Boolean> step(NumberedKey key) {
        return closes.claim(key).flatMap(claimed -> claimed.map(this::advance)
                .orElseGet(() -> Uni.createFrom().item(false)));
    }

    private Uni<Boolean> advance(CloseRow close) {
        return traces.within(close.trace(), "close a day", close.fund(), () -> sql.lockAndHoldShared(close.fund())
                        .chain(() -> funds.fund(close.fund()).map(Optional::orElseThrow))
                        .flatMap(fund -> catchUp.closeNext(fund, close)))
                .map(closedOne -> {
                    metrics.counter("tuoguan.days.closed").increment(closedOne ? 1 : 0);
                    return closedOne && close.isRunning();
                });
    }

    private Uni<Boolean> fail(NumberedKey key, Throwable failure) {
        metrics.counter("tuoguan.closes.failed").increment();
        ProblemJson problem = failure instanceof Refusal refusal ? Problems.of(refusal) : Problems.unexpected(failure);
        return closes.claim(key)
                .invoke(claimed -> claimed.ifPresent(close -> close.fail(problem)))
                .replaceWith(false);
    }
}
