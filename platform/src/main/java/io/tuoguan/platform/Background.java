package io.tuoguan.platform;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Starts work now that a scheduler would take up later anyway, so a failure is only logged. */
@ApplicationScoped
public class Background {

    private static final Logger LOG = Logger.getLogger(Background.class);

    private final Vertx vertx;
    private final Map<String, Integer> running = new ConcurrentHashMap<>();

    Background(Vertx vertx) {
        this.vertx = vertx;
    }

    /** For a scheduler, whose every round would otherwise leave one more connection waiting for slow work's lock. */
    public void startUnlessRunning(String what, Supplier<Uni<?>> work) {
        if (!running.containsKey(what)) {
            start(what, work);
        }
    }

    /** On a context of its own, as it outlives the request and must not share its session. */
    public void start(String what, Supplier<Uni<?>> work) {
        Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(context, true);
        running.merge(what, 1, Integer::sum);
        context.runOnContext(ignored -> Uni.createFrom()
                .<Object>deferred(work)
                .onTermination()
                .invoke(() -> running.computeIfPresent(what, (name, count) -> count == 1 ? null : count - 1))
                .subscribe()
                .with(
                        done -> LOG.debugf("Left %s", what),
                        failure -> LOG.warnf(failure, "%s will be tried again", what)));
    }
}
