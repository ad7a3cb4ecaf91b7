package io.tuoguan.platform.db;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.configuration.DurationConverter;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** How long a service waits for each thing. docs/faults.md gives the settings, and what happens at each limit. */
@Singleton
public class Waits {

    /** How long work waits for a lock if it will be tried again anyway, and other funds' work is queued behind it. */
    private static final Duration BRIEF = Duration.ofSeconds(3);

    private static final Duration SHORTEST = Duration.ofSeconds(1);
    private static final Duration LONGEST = Duration.ofDays(1);
    private static final String PATIENCE = Waits.class.getName();

    private final Duration lock;
    private final Duration statement;
    private final Duration idleTransaction;
    private final Duration connection;
    private final Duration peer;

    Waits(Config config) {
        this.lock = limit(config, "lock", 15);
        this.statement = limit(config, "statement", 120);
        this.idleTransaction = limit(config, "idle-transaction", 60);
        this.connection = limit(config, "connection", 15);
        this.peer = limit(config, "peer", 25);
    }

    /** Has the present request, or piece of background work, wait no longer than this for a lock. */
    public static void atMost(Duration patience) {
        ContextLocals.put(PATIENCE, patience.compareTo(SHORTEST) < 0 ? SHORTEST : patience);
    }

    /** Has the present piece of background work give way soon when a fund is busy, so that it gets on to the next. */
    public static void briefly() {
        atMost(BRIEF);
    }

    /** It is present if the present work has asked to wait less than is usual. */
    public static Optional<Duration> patience() {
        return VertxContext.isOnDuplicatedContext() ? ContextLocals.get(PATIENCE) : Optional.empty();
    }

    /** For another service's answer. */
    public Duration peer() {
        return peer;
    }

    /** How long work that calls another service stays with the replica that claimed it. */
    public Duration lease() {
        return peer.plusSeconds(5);
    }

    Duration lock() {
        return lock;
    }

    /** For a fund's lock, by the present work. */
    Duration lockNow() {
        return patience().filter(less -> less.compareTo(lock) < 0).orElse(lock);
    }

    Duration statement() {
        return statement;
    }

    Duration idleTransaction() {
        return idleTransaction;
    }

    /** For one of the pool's connections. */
    Duration connection() {
        return connection;
    }

    private static Duration limit(Config config, String name, int seconds) {
        String text = config.getOptionalValue("tuoguan." + name + "-timeout", String.class)
                .orElse(seconds + "s");
        String wanted = "TUOGUAN_%s_TIMEOUT must be from a second to a day, such as 30s or 5m, and is %s"
                .formatted(name.toUpperCase(Locale.ROOT).replace('-', '_'), text);
        try {
            return Optional.ofNullable(DurationConverter.parseDuration(text))
                    .filter(given -> given.compareTo(SHORTEST) >= 0 && given.compareTo(LONGEST) <= 0)
                    .orElseThrow(() -> new ConfigurationException(wanted));
        } catch (IllegalArgumentException unreadable) {
            throw new ConfigurationException(wanted, unreadable);
        }
    }
}
