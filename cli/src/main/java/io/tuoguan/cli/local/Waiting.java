package io.tuoguan.cli.local;

import java.io.InterruptedIOException;
import java.time.Duration;

/** Waiting, for code that already answers for I/O. */
public final class Waiting {

    private Waiting() {}

    public static void pause(Duration duration) throws InterruptedIOException {
        try {
            Thread.sleep(duration.toMillis());
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    public static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("interrupted");
    }
}
