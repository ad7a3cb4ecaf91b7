package io.tuoguan.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.tuoguan.local.DataFolder;
import io.tuoguan.local.Database;
import io.tuoguan.local.EmbeddedServer;
import io.tuoguan.platform.problem.Problems;
import io.tuoguan.testkit.Eventually;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnection;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.HealthCheckResponse.Status;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pool of one connection, when it is used up, when its database is shut, and behind a real PgBouncer. */
class ConnectionLimitsTest {

    private static final String LIMIT = "select current_setting('statement_timeout')";

    @TempDir
    static Path temp;

    private static EmbeddedServer server;
    private static Vertx vertx;

    @BeforeAll
    static void start() throws IOException {
        server = EmbeddedServer.start(DataFolder.at(temp));
        vertx = Vertx.vertx();
    }

    @AfterAll
    static void stop() throws IOException {
        done(vertx.close());
        server.close();
    }

    @Test
    void aReplicaWhosePoolIsUsedUpStaysReadyAndTurnsRequestsAway() throws Exception {
        Database database = server.admin().sibling("crowded");
        Pool pool = pool(database, database.server());
        DatabaseReadiness readiness = new DatabaseReadiness(pool);
        Eventually.get(() -> status(readiness), Status.UP::equals);
        SqlConnection only = done(pool.getConnection());

        assertThat(status(readiness)).isEqualTo(Status.UP);
        Throwable waited = catchThrowable(() -> done(pool.getConnection()));
        assertThat(Problems.unexpected(waited).getCode()).isEqualTo("overloaded");
        assertThat(status(readiness)).isEqualTo(Status.UP);

        done(only.close());
        try (Connection admin = server.admin().connect()) {
            admin.createStatement().execute("""
                    alter database crowded allow_connections false;
                    select pg_terminate_backend(pid) from pg_stat_activity where datname = 'crowded'""");
        }
        Eventually.get(() -> status(readiness), Status.DOWN::equals);
    }

    @Test
    void aReplicaThatHasNeverReachedItsDatabaseIsNotReady() throws IOException {
        // It takes connections and says nothing.
        try (ServerSocket mute = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            Pool pool = pool(server.admin(), "127.0.0.1:" + mute.getLocalPort());

            assertThat(status(new DatabaseReadiness(pool))).isEqualTo(Status.DOWN);
            assertThat(Outage.caused(catchThrowable(() -> done(pool.getConnection()))))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"session", "transaction"})
    void theLimitsHoldBehindPgBouncer(String mode) throws Exception {
        Database database = server.admin().sibling("by_" + mode);
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Process bouncer = pgBouncer(database, mode, port);
        try {
            Pool pool = pool(database, "127.0.0.1:" + port);
            Eventually.passes(() -> assertThat(limit(pool).toCompletionStage()).succeedsWithin(Duration.ofSeconds(5)));
            // Another client takes the session in which ours was set up, if the mode lets it.
            SqlConnection other = done(PgConnection.connect(vertx, plain(database, port)));
            done(other.begin());

            assertThat(done(limit(pool))).isEqualTo("2min");
        } finally {
            bouncer.destroyForcibly();
        }
    }

    private static Future<String> limit(Pool pool) {
        return pool.withConnection(connection -> connection.query(LIMIT).execute())
                .map(rows -> rows.iterator().next().getString(0));
    }

    private static Process pgBouncer(Database database, String mode, int port) throws IOException {
        Optional<Path> program = Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
                .map(folder -> Path.of(folder, "pgbouncer"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent(), "PgBouncer is not installed");
        Path settings = Files.writeString(temp.resolve(mode + ".ini"), """
                [databases]
                * = host=127.0.0.1 port=%s user=%s password=%s
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = any
                pool_mode = %s
                """.formatted(
                        database.server().split(":", -1)[1], database.user(), database.password(), port, mode));
        // It refuses to run as root.
        List<String> command =
                new ArrayList<>(System.getProperty("user.name").equals("root") ? List.of("unshare", "-U") : List.of());
        command.addAll(List.of(program.get().toString(), settings.toString()));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(temp.resolve(mode + ".log").toFile())
                .start();
    }

    private static Pool pool(Database database, String address) {
        return Pools.open(vertx, new PoolOptions().setMaxSize(1), options(database, address), List.of(), limits());
    }

    private static PgConnectOptions plain(Database database, int port) {
        return limits().applyTo(options(database, "127.0.0.1:" + port));
    }

    private static PgConnectOptions options(Database database, String address) {
        return PgConnectOptions.fromUri("postgresql://" + address + "/" + database.name())
                .setUser(database.user())
                .setPassword(database.password());
    }

    private static ConnectionLimits limits() {
        return new ConnectionLimits(WaitsTest.waits("connection", "2s"));
    }

    private static Status status(DatabaseReadiness readiness) {
        return readiness.call().await().indefinitely().getStatus();
    }

    private static <T> T done(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
