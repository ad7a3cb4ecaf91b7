package io.tuoguan.platform.db;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Has this replica's writers queue in memory, before they take a connection. Waiting for a lock in the database takes a
 * connection, so the writers of one stuck fund would otherwise take them all. The database's lock alone keeps writers
 * apart: nothing here is needed for a right result.
 */
@Singleton
class Turnstile {

    /** One that has the lock, and one that is ready to take it over. */
    private static final int PLACES_OF_A_SCOPE = 2;

    private static final int SHORTEST_QUEUE = 8;

    /** A writer's turn did not come in time, or too many were ahead of it. */
    static final class NoTurn extends RuntimeException {
        private static final long serialVersionUID = 1;

        NoTurn(String scope) {
            super(scope + " is busy", null, false, false);
        }
    }

    private static final class Writer {
        final String scope;
        final CompletableFuture<Boolean> admitted = new CompletableFuture<>();

        Writer(String scope) {
            this.scope = scope;
        }
    }

    private final Waits waits;
    private final Vertx vertx;
    private final int places;
    private final int longestQueue;
    private final Set<Writer> waiting = new LinkedHashSet<>();
    private final Map<String, Integer> waitingByScope = new HashMap<>();
    private final Map<String, Integer> insideByScope = new HashMap<>();
    private final Map<String, Instant> stuckUntil = new ConcurrentHashMap<>();
    private int inside;

    /** Writers leave a fifth of the connections to readers, and one scope's leave an eighth of the requests. */
    Turnstile(
            Waits waits,
            Vertx vertx,
            @ConfigProperty(name = "quarkus.datasource.reactive.max-size", defaultValue = "20") int connections,
            @ConfigProperty(name = "tuoguan.most-requests", defaultValue = "256") int requests) {
        this.waits = waits;
        this.vertx = vertx;
        this.places = Math.max(1, connections * 4 / 5);
        this.longestQueue = Math.max(SHORTEST_QUEUE, requests - requests / 8);
    }

    /**
     * Runs the work in its turn. When impatient work has waited in vain, more of it for that scope fails at once for as
     * long again, so that a stuck fund with much to do costs a queue of background work one wait, and not one each.
     */
    <T> Uni<T> pass(String scope, Supplier<Uni<T>> work) {
        Duration patience = waits.lockNow();
        boolean impatient = Waits.patience().isPresent();
        if (impatient && isStuck(scope)) {
            return Uni.createFrom().failure(new NoTurn(scope));
        }
        Writer writer = enter(scope);
        return admission(writer, patience)
                .chain(admitted -> admitted ? work.get() : Uni.createFrom().<T>failure(new NoTurn(scope)))
                .onTermination()
                .invoke((result, failure, cancelled) -> {
                    if (impatient && failure != null && Outage.of(failure).orElse(null) == Outage.BUSY) {
                        stuckUntil.put(scope, Instant.now().plus(patience));
                    }
                    leave(writer);
                });
    }

    private Uni<Boolean> admission(Writer writer, Duration patience) {
        if (writer.admitted.isDone()) {
            return Uni.createFrom().item(true);
        }
        Context own = vertx.getOrCreateContext();
        return Uni.createFrom()
                .completionStage(writer.admitted.completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS))
                .emitOn(task -> own.runOnContext(ignored -> task.run()));
    }

    private boolean isStuck(String scope) {
        return stuckUntil.computeIfPresent(scope, (same, until) -> until.isAfter(Instant.now()) ? until : null) != null;
    }

    private synchronized Writer enter(String scope) {
        Writer writer = new Writer(scope);
        if (hasRoom(scope)) {
            admit(writer);
        } else if (waitingByScope.getOrDefault(scope, 0) < longestQueue) {
            waiting.add(writer);
            waitingByScope.merge(scope, 1, Integer::sum);
        } else {
            throw new NoTurn(scope);
        }
        return writer;
    }

    private synchronized void leave(Writer writer) {
        if (stopWaiting(writer)) {
            return;
        }
        inside--;
        countOut(insideByScope, writer.scope);
        waiting.stream().filter(next -> hasRoom(next.scope)).findFirst().ifPresent(next -> {
            stopWaiting(next);
            admit(next);
        });
    }

    private boolean stopWaiting(Writer writer) {
        boolean waited = waiting.remove(writer);
        if (waited) {
            countOut(waitingByScope, writer.scope);
        }
        return waited;
    }

    private boolean hasRoom(String scope) {
        return inside < places && insideByScope.getOrDefault(scope, 0) < PLACES_OF_A_SCOPE;
    }

    private void admit(Writer writer) {
        inside++;
        insideByScope.merge(writer.scope, 1, Integer::sum);
        writer.admitted.complete(true);
    }

    private static void countOut(Map<String, Integer> counts, String scope) {
        counts.computeIfPresent(scope, (same, count) -> count == 1 ? null : count - 1);
    }
}
