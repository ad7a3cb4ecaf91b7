package io.tuoguan.acceptance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.tuoguan.cli.local.LocalKey;
import io.tuoguan.cli.local.LocalStack;
import io.tuoguan.cli.local.Sandbox;
import io.tuoguan.cli.local.Service;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.OffsetDateTime;

/** One packaged stack on real PostgreSQL for all the tests, which keep apart by each making its own funds. */
final class Stack {

    static final Path ROOT =
            Path.of(System.getProperty("tuoguan.root")).toAbsolutePath().normalize();
    static final LocalStack RUNNING = start();

    static final Api ACCOUNTANT = as("accountant");
    static final Api SUPERVISOR = as("supervisor");
    static final Api AUDITOR = as("auditor");
    static final Api PORTAL = as("portal");

    private Stack() {}

    static Api as(String role) {
        return as(LocalKey.Claims.staff("test-" + role, role));
    }

    static Api as(LocalKey.Claims claims) {
        return new Api(RUNNING.url(), RUNNING.key().sign(claims));
    }

    /** Skips the test, visibly, where the folder is absent. */
    static Path shared(String name) {
        Path file = ROOT.resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(file), "../shared/" + name + " is not here");
        return file;
    }

    static void sql(String statements) throws SQLException {
        sql(Service.VALUATION, statements);
    }

    static void sql(Service service, String statements) throws SQLException {
        try (Connection connection = RUNNING.wiring().database(service).connect();
                var statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }

    private static LocalStack start() {
        System.setProperty("tuoguan.home", ROOT.toString());
        try {
            return LocalStack.throwaway(
                    System.getenv(),
                    Sandbox.from(OffsetDateTime.parse(Paying.TODAY + "T09:00+08:00")),
                    System.out::println);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
