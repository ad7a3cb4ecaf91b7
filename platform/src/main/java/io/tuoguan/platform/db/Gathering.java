package io.tuoguan.platform.db;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Queries with one column of text, held back so that they go as one statement. Sending a small query costs more than running it. */
final class Gathering {

    private static final ThreadLocal<Gathering> OPEN = new ThreadLocal<>();

    private final List<String> selects = new ArrayList<>();
    private final List<Object> values = new ArrayList<>();
    private final List<CompletableFuture<List<String>>> answers = new ArrayList<>();

    private Gathering() {}

    /** With what {@code start} asks for before it returns. One inside another stays empty, and leaves that to the outer. */
    static Gathering during(Runnable start) {
        Gathering gathering = new Gathering();
        if (open() != null) {
            start.run();
            return gathering;
        }
        OPEN.set(gathering);
        try {
            start.run();
        } finally {
            OPEN.remove();
        }
        return gathering;
    }

    static @Nullable Gathering open() {
        return OPEN.get();
    }

    Uni<List<String>> add(String select, Object[] parameters) {
        CompletableFuture<List<String>> answer = new CompletableFuture<>();
        selects.add(select);
        values.addAll(Arrays.asList(Statement.of(select).bind(parameters)));
        answers.add(answer);
        return Uni.createFrom().completionStage(answer);
    }

    boolean isEmpty() {
        return selects.isEmpty();
    }

    /** Its one row has an array for each query. */
    String text() {
        return Statement.of("select array(" + String.join("), array(", selects) + ")")
                .text();
    }

    Object[] values() {
        return values.toArray();
    }

    void answer(Columns row) {
        for (int i = 0; i < answers.size(); i++) {
            answers.get(i).complete(Arrays.asList(row.get(i, String[].class)));
        }
    }

    void fail(Throwable failure) {
        answers.forEach(answer -> answer.completeExceptionally(failure));
    }
}
