package io.tuoguan.acceptance.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tuoguan.acceptance.support.Answer;
import io.tuoguan.acceptance.support.Build;
import io.tuoguan.acceptance.support.Child;
import io.tuoguan.acceptance.support.Cli;
import io.tuoguan.acceptance.support.Figures;
import io.tuoguan.acceptance.support.MonthEndBook;
import io.tuoguan.acceptance.support.Rows;
import io.tuoguan.cli.local.LocalStack;
import io.tuoguan.cli.local.Sandbox;
import io.tuoguan.cli.local.Service;
import io.tuoguan.local.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A month end in three shares, of which one is killed, as is the replica that divides an allocation. It must equal one
 * that runs whole and undisturbed on a stack restored from a backup.
 */
class BatchRecoveryIT {

    private static final int SHARES = 3;
    private static final int MOST_STARTS = 20;

    @TempDir
    Path temp;

    private final List<String> settings = Stream.concat(
                    LocalStack.BRIEF.stream(), Sandbox.from(OffsetDateTime.parse("2026-04-01T09:00+08:00")).stream())
            .toList();
    private final Map<Integer, Child> batches = new HashMap<>();
    private LocalStack stack;
    private int starts;

    @AfterEach
    void stop() {
        batches.values().forEach(Child::close);
        Stream.ofNullable(stack).forEach(LocalStack::close);
    }

    @Test
    void aKilledBatchAndAKilledAllocationLeaveTheFiguresOfAnUndisturbedRun() throws Exception {
        stack = start("disturbed", "-Dtuoguan.blocks-per-part=1", "-Dtuoguan.peer-timeout=10s");
        MonthEndBook book = new MonthEndBook(new Figures(stack));
        book.load();
        Path backup = temp.resolve("backup.zip");
        Cli.run("backup", backup, "--data", stack.folder().path()).succeeded();
        Map<String, JsonNode> calm = undisturbed(backup, book.stack().read());

        boolean struck = false;
        while (keepRunning()) {
            if (!struck && isDividing()) {
                kill(stack.process(Service.DISTRIBUTION).handle());
                // The money fund is waiting for that allocation, so one share at least is still running.
                batches.values().stream()
                        .filter(batch -> batch.process().isAlive())
                        .findFirst()
                        .ifPresent(batch -> kill(batch.process().toHandle()));
                struck = true;
            }
            Thread.sleep(100);
        }
        assertThat(struck).as("the allocation was divided").isTrue();
        book.awaitQuiet();

        Map<String, JsonNode> disturbed = book.stack().read();
        assertThat(disturbed.keySet()).isEqualTo(calm.keySet());
        calm.forEach((name, figures) -> assertThat(disturbed.get(name)).as(name).isEqualTo(figures));
        assertThat(closedDays()).isEqualTo(MonthEndBook.DAYS);
        for (int i = 0; i < MonthEndBook.FUNDS; i++) {
            assertThat(temp.resolve("out/2026-03/F" + i + ".json"))
                    .hasSameBinaryContentAs(temp.resolve("calm-out/2026-03/F" + i + ".json"));
            assertThat(Answer.rows(
                            calm.get("/instruction/v1/funds/F" + i + "/instructions")
                                    .get("items"),
                            "request/ref",
                            "state"))
                    .containsExactly("fee-custody-2026-03 accepted");
        }
        assertThat(calm.get("/compliance/v1/funds/F9/breaches").findValuesAsText("limit"))
                .contains("single-issuer");
        assertThat(calm.get("F0 holders").findValuesAsText("unpaid"))
                .hasSize(17_000)
                .containsOnly("0.00");
    }

    /** On a stack that is restored from the backup, and must first have the figures that it was taken with. */
    private Map<String, JsonNode> undisturbed(Path backup, Map<String, JsonNode> before) throws IOException {
        Cli.run("restore", backup, "--data", temp.resolve("calm")).succeeded();
        try (LocalStack restored = start("calm")) {
            Figures figures = new Figures(restored);
            assertThat(figures.read()).isEqualTo(before);
            assertThat(restored.wiring().registerKey()).isEqualTo(stack.wiring().registerKey());
            Cli run = Cli.run(monthEnd(restored, "calm-out"));
            assertThat(run.out() + run.err())
                    .contains("50 done, 0 failed, 0 unfinished; " + MonthEndBook.DAYS + " days closed");
            new MonthEndBook(figures).awaitQuiet();
            return figures.read();
        }
    }

    private boolean isDividing() {
        return Rows.count(stack.wiring().database(Service.DISTRIBUTION), "allocation_part_number_seq where is_called")
                > 0;
    }

    /** Starts again whatever has died, as Kubernetes would. Returns whether any share is unfinished. */
    private boolean keepRunning() throws IOException {
        for (Service service : Service.values()) {
            if (!stack.process(service).handle().isAlive()) {
                stack.launch(service);
            }
        }
        boolean unfinished = false;
        for (int share = 0; share < SHARES; share++) {
            Child batch = batches.get(share);
            if (batch == null || (!batch.process().isAlive() && batch.process().exitValue() != 0)) {
                if (batch != null) {
                    assertThat(batch.process().exitValue()).as(batch.output()).isIn(3, 137);
                }
                assertThat(++starts).isLessThan(MOST_STARTS);
                batches.put(
                        share,
                        Child.start(
                                temp.resolve("batch" + starts + ".log"),
                                Map.of("JOB_COMPLETION_INDEX", "" + share, "TUOGUAN_BATCH_SHARDS", "" + SHARES),
                                Build.cli(),
                                monthEnd(stack, "out")));
                unfinished = true;
            } else {
                unfinished |= batch.process().isAlive() || batch.process().exitValue() != 0;
            }
        }
        return unfinished;
    }

    private long closedDays() {
        return Rows.count(stack.wiring().database(Service.VALUATION), "audit_entry where action = 'day.closed'");
    }

    private Object[] monthEnd(LocalStack on, String out) {
        return new Object[] {
            "batch",
            "month-end",
            "--month",
            "2026-03",
            "--out",
            temp.resolve(out),
            "--url",
            on.url(),
            "--data",
            on.folder().path(),
            "--patience",
            120
        };
    }

    private LocalStack start(String name, String... more) throws IOException {
        return LocalStack.lasting(
                DataFolder.at(Build.ROOT.resolve(temp).resolve(name)),
                0,
                Map.of(),
                Stream.concat(settings.stream(), Stream.of(more)).toList(),
                step -> {});
    }

    private static void kill(ProcessHandle process) {
        process.destroyForcibly();
        process.onExit().join();
    }
}
