package io.tuoguan.platform.db;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Pool;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * A replica is ready once its database has answered, and until it fails to. Being busy is no failure: a replica that
 * left the service for that would pass its load to the others, and they would follow. So the probe does not wait in the
 * pool's queue, but then gives what was last known.
 */
@Readiness
@ApplicationScoped
class DatabaseReadiness implements AsyncHealthCheck {

    private static final long LONGEST_WAIT_MILLIS = 500;

    private final Pool pool;
    private CompletableFuture<Boolean> asking = CompletableFuture.completedFuture(false);
    private volatile boolean answers;

    DatabaseReadiness(Pool pool) {
        this.pool = pool;
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        return Uni.createFrom()
                .completionStage(
                        () -> ask().copy().completeOnTimeout(answers, LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS))
                .map(up -> HealthCheckResponse.named("database").status(up).build());
    }

    private synchronized CompletableFuture<Boolean> ask() {
        if (asking.isDone()) {
            asking = pool.withConnection(
                            connection -> connection.query("select 1").execute())
                    .map(true)
                    .otherwise(failure -> answers && Outage.of(failure).orElse(null) == Outage.OVERLOADED)
                    .onSuccess(up -> answers = up)
                    .toCompletionStage()
                    .toCompletableFuture();
        }
        return asking;
    }
}
