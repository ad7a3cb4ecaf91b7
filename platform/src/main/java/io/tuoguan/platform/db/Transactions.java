package io.tuoguan.platform.db;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/**
 * Runs a request's transaction to its own end, even if the caller hangs up. Quarkus cancels such a request. Hibernate
 * then rolls back and gives up the connection at once, while the work that it had begun goes on using that connection.
 */
public final class Transactions {

    private Transactions() {}

    public static <T> Uni<T> whole(Supplier<Uni<T>> work) {
        return uncancellable(() -> Panache.withTransaction(work));
    }

    static <T> Uni<T> uncancellable(Supplier<Uni<? extends T>> work) {
        return Uni.createFrom()
                .emitter(end ->
                        Uni.createFrom().deferred(work).subscribe().with(end.context(), end::complete, end::fail));
    }
}
