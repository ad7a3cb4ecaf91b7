package io.tuoguan.platform.db;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A session does one thing at a time, so work on several items must wait its turn. */
public final class InTurn {

    private InTurn() {}

    public static <T> List<List<T>> batches(List<T> items, int size) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
                .toList();
    }

    /** Results that are null are left out. */
    public static <T, R> Uni<List<R>> map(Collection<T> items, Function<T, Uni<R>> work) {
        if (items.size() <= 1) {
            return items.isEmpty()
                    ? Uni.createFrom().item(List.of())
                    : Uni.createFrom()
                            .deferred(() -> work.apply(items.iterator().next()))
                            .map(result -> result == null ? List.of() : List.of(result));
        }
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(work::apply)
                .collect()
                .asList();
    }
}
