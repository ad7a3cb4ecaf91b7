package io.tuoguan.platform.db;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;

/** Ends a write with a rollback, so that its answer is the real one and nothing is stored. */
public final class DryRun {
    private DryRun() {}
    /** Call it inside the transaction. */
    public static <T> Uni<T> when(boolean dry, Uni<T> write) {
        return dry
                ? write.call(() -> Panache.currentTransaction().invoke(transaction -> transaction.markForRollback()))
                : write;
    }

    /** Takes the steps in turn in one transaction, rolls it back, and gives the answer to the last. */
    public static <S, T> Uni<T> lastOf(List<S> steps, Function<S, Uni<T>> take) {
        return Transactions.whole(
                () -> when(true, InTurn.map(steps, take).map(answers -> answers.get(answers.size() - 1))));
    }
}
