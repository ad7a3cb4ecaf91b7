package io.tuoguan.platform.db;

import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.sqlclient.ClosedConnectionException;
import io.vertx.sqlclient.DatabaseException;
import java.io.IOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/** A failure that passes, unlike a fault in the work, which would come again. The same work may be tried later. */
public enum Outage {
    /** Another transaction kept a lock for longer than we wait, or was in a deadlock with ours. */
    BUSY("55P03|40P01|40001"),
    /** No connection came free in time, or the server takes no more. */
    OVERLOADED("53300"),
    /** A statement ran for longer than it may, or an operator cancelled it. */
    TIMED_OUT("57014"),
    /**
     * The server cannot be reached, does not let us in, is starting or stopping, cannot write, or has ended our idle
     * transaction.
     */
    AWAY("(08|28|53|57P).*|58030|25006|25P03");

    private static final int MOST_CAUSES = 20;

    /** Vert.x first offers encryption and then tries without, and may report this when the second try is cut short. */
    private static final String NO_ENCRYPTION = "Postgres Server does not handle SSL connection";

    /** The SQLSTATEs that mean it. */
    private final String states;

    Outage(String states) {
        this.states = states;
    }

    public static boolean caused(Throwable failure) {
        return of(failure).isPresent();
    }

    /**
     * Whether background work should be tried again without anyone being told. A statement that took too long may do so
     * every time, and its locks would then be held for ever.
     */
    public static boolean isWorthRetrying(Throwable failure) {
        return of(failure).filter(outage -> outage != TIMED_OUT).isPresent();
    }

    /** When a rollback fails as well, the two failures come as one, with the later among the suppressed. */
    public static Optional<Outage> of(Throwable failure) {
        return Stream.concat(
                        causes(failure),
                        causes(failure)
                                .flatMap(cause -> Arrays.stream(cause.getSuppressed()))
                                .flatMap(Outage::causes))
                .map(Outage::named)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES);
    }

    private static @Nullable Outage named(Throwable cause) {
        if (cause instanceof Turnstile.NoTurn) {
            return BUSY;
        }
        if (cause instanceof DatabaseException database) {
            return ofState(database.getSqlState());
        }
        if (cause instanceof SQLException sql) {
            return ofState(sql.getSQLState());
        }
        if (NO_ENCRYPTION.equals(cause.getMessage())
                || cause instanceof SocketException
                || cause instanceof UnknownHostException
                || cause instanceof SSLException
                || cause instanceof ClosedChannelException
                || cause instanceof ClosedConnectionException) {
            return AWAY;
        }
        return cause instanceof NoStackTraceThrowable || cause instanceof VertxException || cause instanceof IOException
                ? ofWords(String.valueOf(cause.getMessage()))
                : null;
    }

    private static @Nullable Outage ofState(@Nullable String state) {
        return Arrays.stream(values())
                .filter(outage -> state != null && state.matches(outage.states))
                .findFirst()
                .orElse(null);
    }

    /** Vert.x and the JDK give these failures no class of their own. */
    private static @Nullable Outage ofWords(String message) {
        if (message.equals("Timeout") || message.equals("Timeout waiting for connection")) {
            return OVERLOADED;
        }
        return Stream.of(
                                "Connection is not active now",
                                "Pending requests failed to be sent",
                                "Connection was closed",
                                "Pool closed",
                                "SSL handshake failed",
                                "Connection reset",
                                "Broken pipe")
                        .anyMatch(message::startsWith)
                ? AWAY
                : null;
    }
}
