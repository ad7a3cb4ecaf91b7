package io.tuoguan.platform.db;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;

/** Ends a write with a rollback, so that its answer is the real one and nothing is stored. */
public final class DryRun {
    private DryRun() {}
    /** Call it inside the transaction. */
    public static <T> Uni<T> when(boolean dry, Uni<T> write) {
        return dry
                ? write.call(() -> Panache.currentTransaction().invoke(transaction -> transaction.markForRollback()))
                : write;
    }
}
