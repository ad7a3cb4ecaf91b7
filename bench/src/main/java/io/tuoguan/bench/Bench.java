package io.tuoguan.bench;

import io.tuoguan.cli.book.Operators;
import io.tuoguan.cli.local.LocalStack;
import io.tuoguan.cli.local.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs one benchmark on a stack of its own, with fsync on and a heap of 1 GiB for each service. */
@Command(name = "bench/run", mixinStandardHelpOptions = true, description = "Times the product beside a baseline.")
public final class Bench implements Callable<Integer> {

    private static final int WARM_UPS = 2;

    enum Name {
        ALLOCATE
    }

    @Parameters(paramLabel = "NAME", description = "allocate")
    private Name name;

    @Option(names = "--scale", defaultValue = "1", description = "Times the usual size.")
    private double scale;

    @Option(names = "--rounds", defaultValue = "3")
    private int rounds;

    @Option(
            names = "--baselines",
            defaultValue = "${sys:tuoguan.home}/../shared/baselines",
            description = "The folder with the baselines' SQL.")
    private Path baselines;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws IOException {
        Consumer<String> progress = System.err::println;
        try (LocalStack stack = LocalStack.throwaway(System.getenv(), LocalStack.FULL_SPEED, progress)) {
            Psql psql = new Psql(stack.wiring().database(Service.DISTRIBUTION), baselines);
            Workload work =
                    switch (name) {
                        case ALLOCATE -> new Allocate(Operators.local(stack.url(), stack.key()), psql, scale);
                    };
            work.prepare();
            for (int i = 0; i < WARM_UPS; i++) {
                System.err.printf(Locale.ROOT, "warm-up %.2f s%n", seconds(work.product()));
            }
            double[] product = new double[rounds];
            double[] baseline = new double[rounds];
            for (int i = 0; i < rounds; i++) {
                product[i] = seconds(work.product());
                baseline[i] = seconds(work.baseline());
                System.err.printf(Locale.ROOT, "product %.2f s, baseline %.2f s%n", product[i], baseline[i]);
            }
            for (Service service : Service.values()) {
                System.out.println("peak memory of " + service.id() + " "
                        + peakMemory(stack.process(service).handle()));
            }
            System.out.printf(
                    Locale.ROOT,
                    "product %.2f s%nbaseline %.2f s%nratio %.2f%n",
                    median(product),
                    median(baseline),
                    work.ratio(median(product), median(baseline)));
        }
        return 0;
    }

    /** Resident, as Linux reports it. */
    private static String peakMemory(ProcessHandle process) throws IOException {
        Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
        return !Files.exists(status)
                ? "unknown"
                : Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB")
                        .findFirst()
                        .orElse("unknown");
    }

    private static double seconds(Duration duration) {
        return duration.toMillis() / 1000.0;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
