package io.tuoguan.platform;

import io.smallrye.mutiny.Uni;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Background work, so many pieces at a time, in the order that they came. That leaves connections for requests.
 * It lives in memory, so each piece must also be recorded where a scheduler finds it again.
 */
public final class WorkQueue<K> {

    private final Background background;
    private final String what;
    private final int width;
    private final Set<K> running = new HashSet<>();
    private final Map<K, Supplier<Uni<?>>> waiting = new LinkedHashMap<>();

    public WorkQueue(Background background, String what, int width) {
        this.background = background;
        this.what = what;
        this.width = width;
    }

    /** If this piece is running, it runs again afterwards, since that run may have missed what is new. */
    public synchronized void add(K key, Supplier<Uni<?>> work) {
        waiting.put(key, work);
        startNext();
    }

    /** For a scheduler, which has nothing new to tell. */
    public synchronized void addUnlessKnown(K key, Supplier<Uni<?>> work) {
        if (!running.contains(key) && !waiting.containsKey(key)) {
            add(key, work);
        }
    }

    public synchronized boolean hasWaiting() {
        return !waiting.isEmpty();
    }

    /** For a piece that was done along with another. */
    public synchronized void drop(K key) {
        waiting.remove(key);
    }

    private synchronized void ended(K key) {
        running.remove(key);
        startNext();
    }

    private void startNext() {
        Iterator<Map.Entry<K, Supplier<Uni<?>>>> next = waiting.entrySet().iterator();
        while (running.size() < width && next.hasNext()) {
            Map.Entry<K, Supplier<Uni<?>>> piece = next.next();
            K key = piece.getKey();
            Supplier<Uni<?>> work = piece.getValue();
            if (running.add(key)) {
                next.remove();
                background.start(what + " " + key, () -> Uni.createFrom()
                        .<Object>deferred(work)
                        .onTermination()
                        .invoke(() -> ended(key)));
            }
        }
    }
}
