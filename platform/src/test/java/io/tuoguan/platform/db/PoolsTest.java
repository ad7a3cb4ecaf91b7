package io.tuoguan.platform.db;

import static org.assertj.core.api.Assertions.assertThat;

import io.tuoguan.testkit.Authority;
import io.tuoguan.testkit.TlsPostgres;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pool against a server that has a private certificate, for the name localhost, and refuses plain connections. */
class PoolsTest {

    private static final String IS_ENCRYPTED = "select ssl from pg_stat_ssl where pid = pg_backend_pid()";

    @TempDir
    static Path temp;

    private static Authority authority;
    private static Authority other;
    private static TlsPostgres postgres;
    private static Vertx vertx;

    @BeforeAll
    static void start() throws Exception {
        authority = Authority.createIn(temp);
        other = Authority.createIn(temp);
        postgres = new TlsPostgres(
                temp.resolve("server"), authority.issue(List.of("localhost")), List.of("hostnossl all all all reject"));
        postgres.sql("postgres", "create role steady login password 'first'; create role changing login");
        vertx = Vertx.vertx();
    }

    @AfterAll
    static void stop() throws Exception {
        vertx.close().toCompletionStage().toCompletableFuture().join();
        postgres.close();
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, '', encrypted",
        "localhost, sslmode=disable, refused",
        "localhost, sslmode=prefer, encrypted",
        "127.0.0.1, sslmode=require, encrypted",
        "127.0.0.1, sslmode=verify-ca&sslrootcert=OURS, encrypted",
        "localhost, sslmode=verify-ca&sslrootcert=OTHER, refused",
        "localhost, sslmode=verify-full&sslrootcert=OURS, encrypted",
        "127.0.0.1, sslmode=verify-full&sslrootcert=OURS, refused",
        "localhost, sslmode=verify-full&sslrootcert=OTHER, refused",
        "localhost, sslmode=verify-full&sslrootcert=OURS.absent, refused",
        "localhost, ssl=true&sslrootcert=OURS, encrypted",
        "127.0.0.1, ssl=true&sslrootcert=OURS, refused"
    })
    void bothDriversReadAUrlAlike(String host, String query, String expected) {
        String url = url(
                host,
                query.replace("OURS", authority.folder() + "/ca.crt").replace("OTHER", other.folder() + "/ca.crt"));

        assertThat(List.of(byJdbc(url), tried(pool(url, "steady")))).containsOnly(expected);
    }

    @Test
    void theAuthorityChangesUnderAnOpenPool() throws Exception {
        Path trusted = Files.writeString(temp.resolve("trusted.crt"), authority.certificate());
        Pool pool = pool(url("localhost", "sslmode=verify-full&sslrootcert=" + trusted), "steady");
        assertThat(tried(pool)).isEqualTo("encrypted");

        postgres.present(other.issue(List.of("localhost")));
        try {
            assertThat(tried(pool)).isEqualTo("refused");
            Files.writeString(trusted, authority.certificate() + other.certificate());
            assertThat(tried(pool)).isEqualTo("encrypted");
        } finally {
            postgres.present(authority.issue(List.of("localhost")));
        }
    }

    @Test
    void thePasswordChangesUnderAnOpenPool() throws Exception {
        Path current = temp.resolve("password");
        Path next = temp.resolve("next-password");
        Pool pool = pool(url("localhost", "sslmode=require"), "changing", current, next);
        postgres.sql("postgres", "alter role changing password 'first'");
        assertThat(tried(pool)).as("the one that it started with").isEqualTo("encrypted");

        Files.writeString(current, "first");
        postgres.sql("postgres", "alter role changing password 'second'");
        assertThat(tried(pool)).isEqualTo("refused");
        Files.writeString(next, "second\n");
        assertThat(tried(pool)).isEqualTo("encrypted");
    }

    private static String url(String host, String query) {
        return "postgresql://" + host + ":" + postgres.port() + "/postgres" + (query.isEmpty() ? "" : "?" + query);
    }

    private static Pool pool(String url, String user, Path... passwordFiles) {
        PgConnectOptions options = PgConnectOptions.fromUri(url).setUser(user).setPassword("first");
        return Pools.open(
                vertx,
                new PoolOptions(),
                UrlEncryption.applied(url, options),
                List.of(passwordFiles),
                new ConnectionLimits(WaitsTest.waits("connection", "30s")));
    }

    /** The connection is not given back, so that the next try needs a new one. */
    private static String tried(Pool pool) {
        try {
            return pool.getConnection()
                    .compose(connection -> connection.query(IS_ENCRYPTED).execute())
                    .map(rows -> rows.iterator().next().getBoolean(0) ? "encrypted" : "plain")
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException e) {
            return "refused";
        }
    }

    private static String byJdbc(String url) {
        try (Connection connection = DriverManager.getConnection("jdbc:" + url, "steady", "first");
                ResultSet rows = connection.createStatement().executeQuery(IS_ENCRYPTED)) {
            return rows.next() && rows.getBoolean(1) ? "encrypted" : "plain";
        } catch (SQLException e) {
            return "refused";
        }
    }
}
