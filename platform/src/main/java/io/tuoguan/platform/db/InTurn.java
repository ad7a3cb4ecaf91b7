package io.tuoguan.platform.db;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** A session does one thing at a time, so work on several items must wait its turn. */
public final class InTurn {

    private InTurn() {}

    /** Results that are null are left out. */
    public static <T, R> Uni<List<R>> map(Collection<T> items, Function<T, Uni<R>> work) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(work::apply)
                .collect()
                .asList();
    }
}
