package io.tuoguan.platform;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.tuoguan.platform.db.Outage;
import io.tuoguan.platform.db.Waits;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Runs work on a context of its own, so that it shares no session with what started it. */
@ApplicationScoped
public class Background {

    private static final Logger LOG = Logger.getLogger(Background.class);

    private final Vertx vertx;

    Background(Vertx vertx) {
        this.vertx = vertx;
    }

    /**
     * For work that a scheduler would take up later anyway. So a failure is only logged, and it waits only briefly for
     * a fund that is busy.
     */
    public void start(String what, Supplier<Uni<?>> work) {
        fresh().runOnContext(ignored -> {
            Waits.briefly();
            Uni.createFrom()
                    .<Object>deferred(work)
                    .subscribe()
                    .with(done -> LOG.debugf("Left %s", what), failure -> logPutOff(what, failure));
        });
    }

    /** An outage takes one line, since it may strike the work of every fund at once. */
    public static void logPutOff(String what, Throwable failure) {
        Outage.of(failure)
                .ifPresentOrElse(
                        outage -> LOG.warnf("%s will be tried again: %s", what, outage),
                        () -> LOG.errorf(failure, "%s will be tried again", what));
    }

    /** Waits for it, so it may commit a transaction while the caller's stays open. */
    public <T> Uni<T> apart(Supplier<Uni<? extends T>> work) {
        return returning(() ->
                Uni.createFrom().deferred(work).runSubscriptionOn(task -> fresh().runOnContext(ignored -> task.run())));
    }

    /** Comes back to the caller's context, which a session needs, wherever the work ends. */
    public <T> Uni<T> returning(Supplier<Uni<? extends T>> work) {
        return Uni.createFrom().deferred(() -> {
            Context own = vertx.getOrCreateContext();
            return work.get().emitOn(task -> own.runOnContext(ignored -> task.run()));
        });
    }

    public Uni<Void> pause(Duration duration) {
        return returning(() -> Uni.createFrom().voidItem().onItem().delayIt().by(duration));
    }

    private Context fresh() {
        Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(context, true);
        return context;
    }
}
