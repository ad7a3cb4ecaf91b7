package io.tuoguan.cli;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.cli.batch.FeeStep;
import io.tuoguan.cli.batch.StatementStep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "batch",
        description = "Works through every open fund, or one share of them. A rerun does only what is left.",
        subcommands = {BatchCommand.CloseDay.class, BatchCommand.MonthEnd.class})
final class BatchCommand {

    private BatchCommand() {}

    @Command(name = "close-day", description = "Closes the days that are due, and waits until every service has them.")
    static final class CloseDay implements Callable<Integer> {

        @Mixin
        private ConnectionOptions connection;

        @Mixin
        private BatchOptions batch;

        @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "Default: today in China.")
        private @Nullable LocalDate date;

        @Override
        public Integer call() throws IOException {
            return batch.run(
                    connection, requireNonNullElse(date, LocalDate.now(BatchOptions.CHINA)), rest -> List.of());
        }
    }

    @Command(
            name = "month-end",
            description = "Closes a month with its carry-over, lists its fee payments, and draws up its statements.")
    static final class MonthEnd implements Callable<Integer> {

        @Mixin
        private ConnectionOptions connection;

        @Mixin
        private BatchOptions batch;

        @Option(names = "--month", paramLabel = "YYYY-MM", description = "Default: last month.")
        private @Nullable YearMonth month;

        @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write the statements.")
        private Path out;

        @Override
        public Integer call() throws IOException {
            YearMonth ended =
                    requireNonNullElse(month, YearMonth.now(BatchOptions.CHINA).minusMonths(1));
            Path folder = Files.createDirectories(out.resolve(ended.toString()));
            return batch.run(
                    connection,
                    ended.atEndOfMonth(),
                    rest -> List.of(new FeeStep(rest, ended), new StatementStep(rest, ended, folder)));
        }
    }
}
