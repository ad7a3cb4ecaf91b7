package io.tuoguan.platform.db;

import io.vertx.sqlclient.ClosedConnectionException;
import io.vertx.sqlclient.DatabaseException;
import java.net.SocketException;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a database that is away, which passes, from a fault in the work, which would come again. */
public final class Outage {

    private static final int MOST_CAUSES = 20;

    /** SQLSTATE classes: connection, out of resources, and shutting down or starting up. */
    private static final Pattern STATES = Pattern.compile("(08|53|57P).*");

    private Outage() {}

    public static boolean caused(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .anyMatch(cause -> cause instanceof SocketException
                        || cause instanceof ClosedChannelException
                        || cause instanceof ClosedConnectionException
                        || (cause instanceof DatabaseException database && isAway(database.getSqlState()))
                        || (cause instanceof SQLException sql && isAway(sql.getSQLState())));
    }

    private static boolean isAway(@Nullable String state) {
        return state != null && STATES.matcher(state).matches();
    }
}
