package io.tuoguan.console.client;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** An answer that is being fetched while a page asks other services for theirs. */
public final class Pending<T> {

    /** The threads only wait for answers. Those of the requests must not be used, since they wait for these. */
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "pending-answer");
        thread.setDaemon(true);
        return thread;
    });

    private final CompletableFuture<T> answer;

    private Pending(CompletableFuture<T> answer) {
        this.answer = answer;
    }

    public static <T> Pending<T> of(Supplier<T> calls) {
        return new Pending<>(CompletableFuture.supplyAsync(calls, THREADS));
    }

    /** Waits for the answer, and throws what the calls threw. */
    public T get() {
        try {
            return answer.join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }
}
