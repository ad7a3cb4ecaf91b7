package io.tuoguan.platform;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.tuoguan.core.sheet.Reading;
import io.tuoguan.platform.db.Sql;
import io.vertx.mutiny.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs parsing and arithmetic off the event loop, and comes back to the one that holds the database session. */
@ApplicationScoped
public class Workers {

    private final Vertx vertx;
    private final Sql sql;

    Workers(Vertx vertx, Sql sql) {
        this.sql = sql;
        this.vertx = vertx;
    }

    /** If the request brought a file, the work runs with that file's reading in force. */
    public <T> Uni<T> compute(Callable<T> work) {
        // An idle worker holds on to its last task. So the work and its result, which may be all the rows of a large
        // file, are taken out of that task as soon as they have been used.
        return sql.keepingAlive(Uni.createFrom().deferred(() -> {
            AtomicReference<@Nullable Callable<T>> task = new AtomicReference<>(work);
            return vertx.executeBlocking(() -> new AtomicReference<>(run(requireNonNull(task.getAndSet(null)))), false)
                    .map(result -> result.getAndSet(null));
        }));
    }

    private static <T> T run(Callable<T> work) throws Exception {
        Optional<Reading> reading = Readings.current();
        return reading.isEmpty() ? work.call() : reading.get().during(Unchecked.supplier(work::call));
    }
}
