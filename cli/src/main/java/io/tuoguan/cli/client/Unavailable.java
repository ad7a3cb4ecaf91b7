package io.tuoguan.cli.client;

import java.io.IOException;
import java.time.Duration;

/** A service is away or has a full queue, so the same request may succeed later. */
public final class Unavailable extends IOException {

    private static final long serialVersionUID = 1;

    private final Duration retryAfter;

    Unavailable(String message, Duration retryAfter) {
        super(message);
        this.retryAfter = retryAfter;
    }

    Unavailable(String message) {
        this(message, Duration.ofSeconds(1));
    }

    Duration retryAfter() {
        return retryAfter;
    }
}
