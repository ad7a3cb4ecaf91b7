package io.tuoguan.console.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.Ticker;
import io.tuoguan.console.view.FormValues;
import io.tuoguan.core.Sha256;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;

/**
 * Gives a form that is sent again, by a double click or a reload, the answer of its first sending. A repeat that comes
 * later or to another replica goes to the services, which know it by its keys.
 */
final class Sendings {

    private static final Duration KEPT = Duration.ofMinutes(10);
    /** A form that gives a file stays on its page, so a later press of its button is meant, and wants today's file. */
    private static final Duration FILE_KEPT = Duration.ofSeconds(5);

    private static final int MOST_BYTES = 32 << 20;
    private static final int BYTES_OF_AN_ENTRY = 1000;

    private final ConcurrentMap<String, CompletableFuture<Answer>> answers;

    Sendings() {
        this(Ticker.systemTicker());
    }

    Sendings(Ticker time) {
        answers = Caffeine.newBuilder()
                .ticker(time)
                .expireAfter(Expiry.<String, Answer>writing((sending, answer) -> answer.isFile() ? FILE_KEPT : KEPT))
                .maximumWeight(MOST_BYTES)
                .<String, Answer>weigher((sending, answer) -> BYTES_OF_AN_ENTRY + answer.bytes())
                .buildAsync()
                .asMap();
    }

    /**
     * Identifies a sending by all that it holds. That includes {@code once}, which differs each time a form is shown,
     * so the same values on a page that was opened again are a new act. It is empty for a sending without that field.
     */
    static String identify(String user, String address, FormValues sent) {
        Map<String, List<String>> files = new TreeMap<>();
        sent.uploads()
                .forEach((name, uploads) -> files.put(
                        name,
                        uploads.stream()
                                .map(file -> Sha256.of(file.bytes()) + file.name())
                                .toList()));
        return sent.has("once") ? Sha256.ofJson(List.of(user, address, new TreeMap<>(sent.texts()), files)) : "";
    }

    /** A repeat waits for the first sending to end. A refusal is not kept, since its cause may have gone by then. */
    Answer once(String sending, Supplier<Answer> work) {
        if (sending.isEmpty()) {
            return work.get();
        }
        CompletableFuture<Answer> mine = new CompletableFuture<>();
        CompletableFuture<Answer> first = answers.putIfAbsent(sending, mine);
        if (first != null) {
            return first.join();
        }
        try {
            Answer answer = work.get();
            if (answer.isRefusal()) {
                answers.remove(sending, mine);
            }
            mine.complete(answer);
            return answer;
        } finally {
            // Where the work threw, this frees the repeats and the entry. Otherwise it does nothing.
            mine.cancel(false);
        }
    }
}
