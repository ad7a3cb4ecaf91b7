package io.tuoguan.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.cli.Tuoguan;
import io.tuoguan.cli.local.Database;
import io.tuoguan.cli.local.Service;
import io.tuoguan.core.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command, in processes of its own. */
class CommandLineIT {

    @TempDir
    Path temp;

    private final List<ProcessHandle> started = new ArrayList<>();

    @AfterEach
    void stopWhatAFailureLeft() {
        started.forEach(ProcessHandle::destroy);
    }

    @Test
    void upKeepsItsDataAcrossAKillAndStopsEverythingWhenAsked() throws Exception {
        Path data = temp.resolve("data");
        Process first = start("first", Map.of(), "up", "--data", data, "--port", 0);
        Api api = new Api(
                awaitAddress("first"),
                Cli.run("token", "accountant", "--data", data).succeeded().out().strip());
        api.put("funds/KEPT", new TestFund("KEPT").particulars("")).ok();
        assertThat(start("rival", Map.of(), "up", "--data", data, "--port", 0).waitFor())
                .isEqualTo(3);
        assertThat(output("rival")).contains("another stack is running");
        assertThatThrownBy(() -> DriverManager.getConnection(
                                "jdbc:" + printed("first", "valuation").split(" +")[1], "postgres", "wrong")
                        .close())
                .hasMessageContaining("password authentication failed");
        List<ProcessHandle> orphans = children(data);
        first.destroyForcibly().waitFor();

        Process second = start("second", Map.of(), "up", "--data", data, "--port", 0);
        assertThat(api.at(awaitAddress("second"))
                        .get("funds/KEPT")
                        .ok()
                        .get("name")
                        .asText())
                .isEqualTo("测试基金KEPT");
        List<ProcessHandle> running = children(data);
        second.destroy();
        second.waitFor();

        List<ProcessHandle> all =
                Stream.concat(orphans.stream(), running.stream()).toList();
        assertThat(Eventually.get(
                        () -> all.stream()
                                .filter(process -> process.info().command().isPresent())
                                .toList(),
                        List::isEmpty))
                .isEmpty();
    }

    @Test
    void runUsesAnOutsideServerWithoutTouchingItsDatabaseOrLeavingOneBehind() throws Exception {
        Database outside = Stack.RUNNING.wiring().database(Service.VALUATION);
        String url = "postgresql://%s:%s@%s/%s"
                .formatted(outside.user(), outside.password(), outside.server(), outside.name());
        Path book = Cli.copyOf("qdii-feeder", "OUTSIDE", temp);
        List<String> before = databases(outside);

        assertThat(start("run", Map.of("TUOGUAN_DB_URL", url), "run", book, "--out", temp.resolve("out"))
                        .waitFor())
                .as(output("run"))
                .isZero();

        BooksIT.assertExpected("qdii-feeder", temp.resolve("out"));
        assertThat(output("run"))
                .contains("Closed 2026-03-20 (14 of 14)")
                .doesNotContain("Starting PostgreSQL", outside.password());
        Stack.ACCOUNTANT.get("funds/OUTSIDE").refused(404, "unknown-fund");
        assertThat(databases(outside)).isEqualTo(before);
    }

    @Test
    void theDemoPrintsWhatTheReadmeShows() throws Exception {
        assertThat(start("demo", Map.of(), "demo", "--exit").waitFor())
                .as(output("demo"))
                .isZero();
        Matcher shown =
                Pattern.compile("(?s)```text\n(.*?)```").matcher(Files.readString(Stack.ROOT.resolve("README.md")));
        assertThat(shown.find()).isTrue();
        assertThat(output("demo")).contains(shown.group(1), "990001", "990002", "990004", "990005");
    }

    @Test
    void checkTableExitsWithOneAndNamesAnAlteredFigure() throws IOException {
        Path table = Files.copy(Stack.ROOT.resolve("examples/takeover/opening.csv"), temp.resolve("估值表.csv"));
        JsonNode report =
                Json.read(Cli.run("check-table", table, "--json").succeeded().out(), JsonNode.class);
        assertThat(Answer.row(report, "date", "netAssets", "units", "nav", "classes/1/nav", "positions/0/security"))
                .isEqualTo("2026-11-12 96913473.09 83730434.12 1.1574 1.1489 699101.SH");

        Cli.edit(table, ",11.82,", ",11.28,");
        Cli altered = Cli.run("check-table", table);
        assertThat(altered.exit()).isEqualTo(1);
        assertThat(altered.out()).contains("估值表.csv row 17", "820000 × 11.28 is 9249600.00");
        assertThat(Cli.run("check-table", temp.resolve("absent.xls")).err()).contains("no such file");
        assertThat(Cli.run("token", "king", "--data", temp).exit()).isEqualTo(2);
    }

    private Process start(String name, Map<String, String> environment, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dtuoguan.home=" + Stack.ROOT,
                "-cp",
                "cli/target/tuoguan.jar:cli/target/lib/*",
                Tuoguan.class.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(Stack.ROOT.toFile())
                .redirectErrorStream(true)
                .redirectOutput(temp.resolve(name + ".log").toFile());
        builder.environment().remove("TUOGUAN_DB_URL");
        builder.environment().putAll(environment);
        Process process = builder.start();
        started.add(process.toHandle());
        return process;
    }

    private URI awaitAddress(String name) throws IOException {
        assertThat(Eventually.get(() -> output(name), text -> text.contains("Ready.") || text.contains("tuoguan: ")))
                .contains("Ready.");
        return URI.create(printed(name, "API"));
    }

    private String printed(String name, String label) throws IOException {
        return output(name)
                .lines()
                .filter(line -> line.startsWith(label))
                .findFirst()
                .orElseThrow()
                .substring(label.length())
                .strip();
    }

    private String output(String name) throws IOException {
        return Files.readString(temp.resolve(name + ".log"));
    }

    /** The database and the services. */
    private List<ProcessHandle> children(Path data) throws IOException {
        List<ProcessHandle> children = new ArrayList<>();
        for (String pidFile : List.of("postgres/postmaster.pid", "valuation.pid", "compliance.pid")) {
            children.add(ProcessHandle.of(Long.parseLong(
                            Files.readAllLines(data.resolve(pidFile)).get(0)))
                    .orElseThrow());
        }
        started.addAll(children);
        return children;
    }

    private static List<String> databases(Database server) throws SQLException {
        try (Connection connection = server.connect();
                ResultSet rows = connection
                        .createStatement()
                        .executeQuery("select array_agg(cast(datname as text) order by datname) from pg_database")) {
            rows.next();
            return List.of((String[]) rows.getArray(1).getArray());
        }
    }
}
