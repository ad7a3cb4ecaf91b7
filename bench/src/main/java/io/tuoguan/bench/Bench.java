package io.tuoguan.bench;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.bench.faults.FaultsCommand;
import io.tuoguan.cli.local.LocalStack;
import io.tuoguan.cli.local.Sandbox;
import io.tuoguan.cli.local.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs one benchmark on a stack of its own, with fsync on and a heap of 1 GiB for each service. */
@Command(name = "bench/run", mixinStandardHelpOptions = true, description = "Times the product beside a baseline.")
public final class Bench implements Callable<Integer> {

    enum Name {
        CLOSE,
        SUPERVISE,
        ALLOCATE,
        INSTRUCT,
        PRETRADE,
        AGE,
        FILES,
        CONFIRMATIONS,
        TODAY
    }

    @Parameters(
            paramLabel = "NAME",
            description = "close, supervise, allocate, instruct, pretrade, today, age, files, confirmations or faults")
    private Name name;

    @Option(names = "--scale", defaultValue = "1", description = "Times the usual size.")
    private double scale;

    @Option(names = "--rounds", defaultValue = "3")
    private int rounds;

    @Option(
            names = "--warm-ups",
            description = "Rounds that are not counted. Default: 2, 3 for an evening, and 6 for a rate.")
    private @Nullable Integer warmUps;

    @Option(
            names = "--jvm",
            paramLabel = "OPTION",
            description = "For the services' JVMs, such as a profiler's. Repeat it for more.")
    private List<String> options = new ArrayList<>();

    @Option(
            names = "--baselines",
            defaultValue = "${sys:tuoguan.home}/../shared/baselines",
            description = "The folder with the baselines' SQL.")
    private Path baselines;

    public static void main(String[] args) {
        // It times nothing, and shares no option with the others.
        boolean faults = args.length > 0 && args[0].equals("faults");
        System.exit(new CommandLine(faults ? new FaultsCommand() : new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(Arrays.copyOfRange(args, faults ? 1 : 0, args.length)));
    }

    @Override
    public Integer call() throws IOException {
        // The Monday after the seeded funds' first close.
        List<String> settings = Stream.of(
                        LocalStack.FULL_SPEED,
                        name == Name.INSTRUCT
                                ? Sandbox.from(OffsetDateTime.parse("2025-01-06T09:00+08:00"))
                                : List.<String>of(),
                        name == Name.FILES ? LargeFilesWorkload.HEAP : List.<String>of(),
                        options)
                .flatMap(List::stream)
                .toList();
        try (LocalStack stack = LocalStack.throwaway(System.getenv(), settings, Bench::progress)) {
            for (Service service : Service.values()) {
                String log = Files.readString(stack.folder().path().resolve(service.id() + ".log"));
                System.out.println(service.id() + " started, beside the others, in "
                        + BaselineTools.find("started in ([0-9.]+)s", log) + " s with "
                        + memory(stack.process(service).handle(), "VmRSS"));
            }
            BaselineTools tools = new BaselineTools(stack, baselines);
            Workload work =
                    switch (name) {
                        case CLOSE, SUPERVISE -> new EveningWorkload(tools, scale, name == Name.SUPERVISE);
                        case ALLOCATE -> new AllocationWorkload(tools, scale);
                        case INSTRUCT -> new InstructionWorkload(tools, scale);
                        case PRETRADE -> new PreTradeWorkload(tools, scale);
                        case FILES -> new LargeFilesWorkload(tools, scale);
                        case TODAY -> new TodayWorkload(tools, scale);
                        case AGE -> new AgeWorkload(tools);
                        case CONFIRMATIONS -> new ConfirmationsWorkload(tools, scale);
                    };
            long start = System.nanoTime();
            work.prepare();
            System.err.printf(Locale.ROOT, "loaded in %.0f s%n", Workload.secondsSince(start));
            for (int i = 0;
                    i
                            < requireNonNullElse(
                                    warmUps,
                                    work instanceof RequestRateWorkload ? 6 : work instanceof EveningWorkload ? 3 : 2);
                    i++) {
                System.err.printf(Locale.ROOT, "warm-up %.2f %s%n", work.product(), work.unit());
            }
            double[] product = new double[rounds];
            double[] baseline = new double[rounds];
            for (int i = 0; i < rounds; i++) {
                product[i] = work.product();
                baseline[i] = work.baseline();
                System.err.printf(Locale.ROOT, "product %.2f, baseline %.2f%n", product[i], baseline[i]);
            }
            work.notes().forEach(System.out::println);
            for (Service service : Service.values()) {
                System.out.println("peak memory of " + service.id() + " "
                        + memory(stack.process(service).handle(), "VmHWM"));
            }
            System.out.printf(
                    Locale.ROOT,
                    "product %.2f %s%nbaseline %.2f %2$s%nratio %.2f%n",
                    median(product),
                    work.unit(),
                    median(baseline),
                    work.ratio(median(product), median(baseline)));
        }
        return 0;
    }

    /** Reads a figure of a process's resident memory, as Linux reports it. */
    private static String memory(ProcessHandle process, String figure) throws IOException {
        Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
        return !Files.exists(status)
                ? "unknown"
                : Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith(figure))
                        .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB")
                        .findFirst()
                        .orElse("unknown");
    }

    private static void progress(String step) {
        System.err.println(step);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
