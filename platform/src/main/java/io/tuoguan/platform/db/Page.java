package io.tuoguan.platform.db;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a list, with the cursor for the rest if there is more. */
public record Page<T>(List<T> items, @Nullable String next) {

    public <R> List<R> map(Function<T, R> mapper) {
        return items.stream().map(mapper).toList();
    }
}
