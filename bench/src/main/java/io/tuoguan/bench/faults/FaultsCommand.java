package io.tuoguan.bench.faults;

import io.tuoguan.cli.local.Waiting;
import io.tuoguan.local.DataFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the seeds on one {@link Cluster}, several at a time, so that each suffers the others' faults beside its own. */
@Command(
        name = "bench/run faults",
        mixinStandardHelpOptions = true,
        description =
                "Runs a month of closes and payments under seeded faults, and compares it with an undisturbed one.")
public final class FaultsCommand implements Callable<Integer> {

    private static final int DISK_MEBIBYTES = 320;
    private static final int MEBIBYTES_OF_A_SEED = 4;

    private interface Work<T> {
        T run() throws IOException;
    }

    @Spec
    private CommandSpec spec;

    @Option(names = "--seeds", defaultValue = "1", description = "How many to run. Default: 1.")
    private int seeds;

    @Option(names = "--from", paramLabel = "SEED", defaultValue = "1", description = "The first seed. Default: 1.")
    private long from;

    @Option(names = "--at-once", defaultValue = "10", description = "How many run side by side. Default: 10.")
    private int atOnce;

    @Option(names = "--faults", defaultValue = "3", description = "For each seed; 7 gives every kind. Default: 3.")
    private int faults;

    @Option(names = "--jvm", paramLabel = "OPTION", description = "For the services' JVMs. Repeat it for more.")
    private List<String> options = new ArrayList<>();

    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** The logs are kept unless every seed passes. */
    @Override
    public Integer call() throws IOException {
        if (seeds < 1 || atOnce < 1 || from < 0 || faults < 0) {
            throw new ParameterException(
                    spec.commandLine(), "--seeds and --at-once must be at least 1, and --from and --faults at least 0");
        }
        DataFolder folder = new DataFolder(Files.createTempDirectory("tuoguan-faults-"));
        print("the logs are in " + folder.path());
        Instant start = Instant.now();
        int passed;
        try (Cluster cluster = new Cluster(folder, DISK_MEBIBYTES + MEBIBYTES_OF_A_SEED * seeds, options)) {
            print("eight replicas started in " + secondsSince(start) + " s");
            Outcome undisturbed = undisturbed(cluster);
            Instant first = Instant.now();
            passed = runSeeds(cluster, undisturbed);
            print("%d of %d seeds equal the undisturbed run, in %d s".formatted(passed, seeds, secondsSince(first)));
        } finally {
            threads.shutdownNow();
        }
        if (passed < seeds) {
            return 1;
        }
        folder.delete();
        return 0;
    }

    /** Beside it runs a month with two small mistakes, which the comparison must find. */
    private Outcome undisturbed(Cluster cluster) throws IOException {
        Instant start = Instant.now();
        Month calm = new Month(cluster.wiring(), "CALM");
        Month mistaken = new Month(cluster.wiring(), "WRONG");
        CompletableFuture<Outcome> control = begin(() -> {
            mistaken.runWithMistakes();
            return mistaken.outcome();
        });
        calm.run(step -> {});
        Outcome undisturbed = calm.outcome();
        if (!undisturbed.errors().isEmpty()) {
            throw new IOException("the undisturbed run is wrong: " + undisturbed.errors());
        }
        List<String> found = control.join().faultsAgainst(undisturbed);
        if (found.stream().noneMatch(fault -> fault.startsWith(Outcome.PAYMENTS))
                || found.stream().noneMatch(fault -> fault.contains("valuation/trial-balance"))) {
            throw new IOException("the comparison missed a mistake, and found only " + found);
        }
        print("undisturbed run in %d s; a run with a wrong price and a double payment fails in %d ways"
                .formatted(secondsSince(start), found.size()));
        return undisturbed;
    }

    private int runSeeds(Cluster cluster, Outcome undisturbed) {
        AtomicInteger taken = new AtomicInteger();
        List<CompletableFuture<Integer>> lanes = LongStream.range(0, atOnce)
                .mapToObj(lane -> begin(() -> {
                    int passed = 0;
                    for (int next; (next = taken.getAndIncrement()) < seeds; ) {
                        passed += runSeed(cluster, undisturbed, from + next) ? 1 : 0;
                    }
                    return passed;
                }))
                .toList();
        return lanes.stream().mapToInt(CompletableFuture::join).sum();
    }

    private boolean runSeed(Cluster cluster, Outcome undisturbed, long seed) {
        Instant start = Instant.now();
        List<Blow> blows = Blow.ofSeed(seed, faults, Month.STEPS);
        List<CompletableFuture<String>> struck = new ArrayList<>();
        Month month = new Month(cluster.wiring(), "SEED" + seed + "X");
        List<String> wrong;
        try {
            month.run(step -> blows.stream()
                    .filter(blow -> blow.step() == step)
                    .forEach(blow -> struck.add(begin(() -> strike(blow, cluster)))));
            struck.forEach(CompletableFuture::join);
            wrong = month.outcome().faultsAgainst(undisturbed);
        } catch (IOException | UncheckedIOException | CompletionException failure) {
            wrong = List.of(String.valueOf(failure.getMessage()));
        }
        List<String> done = struck.stream()
                .map(blow -> blow.exceptionally(Throwable::getMessage).join())
                .toList();
        print("seed %d %s in %d s: %s%s"
                .formatted(
                        seed,
                        wrong.isEmpty() ? "equal" : "FAILED",
                        secondsSince(start),
                        String.join("; ", done),
                        wrong.isEmpty() ? "" : "\n    " + String.join("\n    ", wrong)));
        return wrong.isEmpty();
    }

    private static String strike(Blow blow, Cluster cluster) throws IOException {
        Waiting.pause(Duration.ofMillis(blow.afterMillis()));
        return "day " + (1 + blow.step() / Month.STEPS_OF_A_DAY) + " " + blow.strike(cluster);
    }

    private <T> CompletableFuture<T> begin(Work<T> work) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return work.run();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                threads);
    }

    private void print(String line) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(line);
        out.flush();
    }

    private static long secondsSince(Instant start) {
        return Duration.between(start, Instant.now()).toSeconds();
    }
}
