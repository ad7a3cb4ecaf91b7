package io.tuoguan.platform.db;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Keeps what was costly to load. A key names content that never changes, such as a hash or a revision, so no replica has to be told to forget. */
public final class Memo<K, V> {
    private final Cache<K, V> kept;

    public Memo(long most) {
        this(most, value -> 1);
    }

    public Memo(long mostWeight, ToIntFunction<V> weight) {
        kept = Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(mostWeight)
                .<K, V>weigher((key, value) -> weight.applyAsInt(value))
                .build();
    }
    /** Two callers that miss together both load it, each on its own session. */
    public Uni<V> load(K key, Supplier<Uni<V>> load) {
        V known = kept.getIfPresent(key);
        return known == null
                ? load.get().map(loaded -> get(key, () -> loaded))
                : Uni.createFrom().item(known);
    }

    public V get(K key, Supplier<V> make) {
        return requireNonNull(kept.get(key, absent -> make.get()));
    }
}
