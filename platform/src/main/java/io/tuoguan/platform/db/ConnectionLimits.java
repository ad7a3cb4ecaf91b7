package io.tuoguan.platform.db;

import io.vertx.core.Future;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnection;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Puts the {@link Waits} into force on each connection of the pool, when it is opened. They are not sent as start-up
 * parameters, since PgBouncer refuses those that it does not know.
 */
@Singleton
class ConnectionLimits {

    private static final Logger LOG = Logger.getLogger(ConnectionLimits.class);

    /** The time that the server has to say that a statement was cancelled, before we take it for gone. */
    private static final Duration GRACE = Duration.ofSeconds(15);

    private final Waits waits;
    private final Map<String, String> settings;
    private final AtomicBoolean defaultsSet = new AtomicBoolean();

    ConnectionLimits(Waits waits) {
        this.waits = waits;
        this.settings = Map.of(
                "lock_timeout", waits.lock().toMillis() + "ms",
                "statement_timeout", waits.statement().toMillis() + "ms",
                "idle_in_transaction_session_timeout", waits.idleTransaction().toMillis() + "ms",
                "jit", "off");
    }

    /** A connection that nobody uses leaves the pool before its silence could be taken for a dead server. */
    PoolOptions applyTo(PoolOptions pool) {
        return new PoolOptions(pool)
                .setConnectionTimeout(millis(waits.connection()))
                .setConnectionTimeoutUnit(TimeUnit.MILLISECONDS)
                .setIdleTimeout(millis(longestSilence()))
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS);
    }

    /** A server that has vanished enforces nothing and closes nothing, so the socket has limits of its own. */
    PgConnectOptions applyTo(PgConnectOptions given) {
        PgConnectOptions options = new PgConnectOptions(given)
                .setConnectTimeout(millis(waits.connection()))
                .setIdleTimeout(millis(longestSilence().plus(GRACE)))
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS);
        // PgBouncer refuses this too, and PostgreSQL has written floating point exactly without it since version 12.
        options.getProperties().remove("extra_float_digits");
        return options;
    }

    /** Sets up a new connection, and then closes it, which is how it is handed to the pool. */
    void setUp(SqlConnection connection) {
        connection
                .query("select pg_backend_pid()" + eachSetting(", set_config('%s', '%s', false)"))
                .execute()
                .compose(rows -> rows.iterator().next().getInteger(0)
                                == PgConnection.cast(connection).processId()
                        ? Future.succeededFuture()
                        : setDefaultsOfRole(connection))
                .onComplete(done -> {
                    // The pool learns by itself of a connection that has been lost.
                    if (done.succeeded() || !Outage.caused(done.cause())) {
                        connection.close();
                    }
                });
    }

    /**
     * A pooler gives its clients made-up process ids. It may run each transaction in another session of the server, and
     * only the role's defaults reach all of those.
     */
    private Future<Void> setDefaultsOfRole(SqlConnection connection) {
        if (defaultsSet.getAndSet(true)) {
            return Future.succeededFuture();
        }
        String alter = "execute format('alter role session_user in database %%I set %s = ''%s''', current_database());";
        return connection
                .query("do $$ begin " + eachSetting(alter) + " end $$")
                .execute()
                .<Void>mapEmpty()
                .otherwise(failure -> {
                    LOG.warn("The role's timeouts were not set; the next connection will try again", failure);
                    defaultsSet.set(false);
                    return null;
                });
    }

    private String eachSetting(String format) {
        return settings.entrySet().stream()
                .map(setting -> format.formatted(setting.getKey(), setting.getValue()))
                .collect(Collectors.joining());
    }

    private Duration longestSilence() {
        return waits.statement().compareTo(waits.idleTransaction()) > 0 ? waits.statement() : waits.idleTransaction();
    }

    private static int millis(Duration duration) {
        return Math.toIntExact(duration.toMillis());
    }
}
