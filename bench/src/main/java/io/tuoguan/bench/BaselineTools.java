package io.tuoguan.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.cli.Tuoguan;
import io.tuoguan.cli.local.LocalStack;
import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.Waiting;
import io.tuoguan.local.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the baselines' programs, against the stack's own server and in its folder. */
record BaselineTools(LocalStack stack, Path baselines) {
    static final int SECONDS = 10;
    static final int CONNECTIONS = 16;
    /** Returns the sum of the times that the script has psql print. */
    double psql(String script, String variable) throws IOException {
        Path file = baselines.resolve(script).toAbsolutePath();
        if (!Files.exists(file)) {
            throw new IOException("there is no " + file + "; name its folder with --baselines");
        }
        return Pattern.compile("(?m)^Time: ([0-9.]+) ms")
                        .matcher(run(
                                "psql",
                                "-X",
                                "-v",
                                "ON_ERROR_STOP=1",
                                "-v",
                                variable,
                                "-f",
                                file.toString(),
                                scratch().url()))
                        .results()
                        .mapToDouble(time -> Double.parseDouble(time.group(1)))
                        .sum()
                / 1000;
    }

    void preparePgbench() throws IOException {
        run("pgbench", "-i", "-q", "-s", "16", scratch().url());
    }
    /** Returns pgbench's transactions a second. */
    double pgbench() throws IOException {
        return Double.parseDouble(find(
                "tps = ([0-9.]+)",
                run(
                        "pgbench",
                        "-c",
                        "" + CONNECTIONS,
                        "-M",
                        "prepared",
                        "-T",
                        "" + SECONDS,
                        scratch().url())));
    }

    /** Runs the product's command line against the stack, in a heap of 512 MiB. */
    void command(String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        run(Stream.of(
                        List.of(
                                java,
                                "-Xmx512m",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Tuoguan.class.getName()),
                        List.of(arguments),
                        List.of(
                                "--url",
                                stack.url().toString(),
                                "--data",
                                stack.folder().path().toString()))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    String run(String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(stack.folder().path().toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "PGUSER", scratch().user(), "PGPASSWORD", scratch().password(), "LC_ALL", "C.UTF-8"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command[0] + " failed: " + output);
        }
        return output;
    }

    void execute(Service service, String statement) throws IOException {
        try (Connection connection = stack.wiring().database(service).connect();
                Statement sql = connection.createStatement()) {
            sql.execute(statement);
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    long number(Service service, String select) throws IOException {
        try (Connection connection = stack.wiring().database(service).connect();
                Statement sql = connection.createStatement();
                ResultSet rows = sql.executeQuery(select)) {
            rows.next();
            return rows.getLong(1);
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }
    /** Waits until the query gives 0. */
    void await(Service service, String select) throws IOException {
        try (Connection connection = stack.wiring().database(service).connect();
                PreparedStatement sql = connection.prepareStatement(select)) {
            Instant deadline = Instant.now().plus(Duration.ofHours(1));
            while (true) {
                try (ResultSet rows = sql.executeQuery()) {
                    if (rows.next() && rows.getLong(1) == 0) {
                        return;
                    }
                }
                Workload.require(Instant.now().isBefore(deadline), "after an hour, there is still " + select);
                Waiting.pause(Duration.ofMillis(20));
            }
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }
    /** Returns the size of a service's tables with their indexes, and without the outbox, which empties. */
    long bytesStored(Service service) throws IOException {
        return number(
                service,
                "select sum(pg_total_relation_size(relid)) from pg_stat_user_tables where relname <> 'outbox'");
    }

    static String find(String pattern, String output) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(output);
        if (!found.find()) {
            throw new IOException("there is no " + pattern + " in: " + output);
        }
        return found.group(1);
    }

    private Database scratch() {
        return stack.wiring().database(Service.DISTRIBUTION);
    }
}
