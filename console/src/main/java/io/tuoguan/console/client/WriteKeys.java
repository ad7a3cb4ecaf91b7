package io.tuoguan.console.client;

import io.tuoguan.contract.call.Call;
import io.tuoguan.core.Sha256;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives an idempotency key to each write that one sending of a form makes. The same sending gives the same keys on
 * every replica of the console, so a service knows a repeat by whichever way it comes.
 */
public final class WriteKeys {

    private static final String HEADER = "Idempotency-Key";

    private final String sending;
    private final Map<String, Integer> timesMade = new ConcurrentHashMap<>();

    /** {@code sending} identifies the form as it was shown and filled in. It is empty where none was sent. */
    public WriteKeys(String sending) {
        this.sending = sending;
    }

    /** A form that makes the same call twice means it, so the second has another key. */
    public Call<?> keyed(Call<?> call) {
        if (sending.isEmpty() || call.method().equals("GET") || call.headers().containsKey(HEADER)) {
            return call;
        }
        Object body = call.body() instanceof byte[] file ? Sha256.of(file) : call.body();
        String write = Sha256.ofJson(Arrays.asList(sending, call.method(), call.target(), body));
        return call.withHeader(HEADER, write + "-" + timesMade.merge(write, 1, Integer::sum));
    }
}
