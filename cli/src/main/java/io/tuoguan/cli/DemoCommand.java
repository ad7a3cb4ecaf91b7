package io.tuoguan.cli;

import io.tuoguan.cli.book.Book;
import io.tuoguan.cli.book.BookRun;
import io.tuoguan.cli.book.Operators;
import io.tuoguan.cli.local.LocalStack;
import io.tuoguan.cli.local.Sandbox;
import io.tuoguan.cli.report.DayReport;
import io.tuoguan.cli.report.InstructionReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Runs the example funds on a throwaway stack and prints their days.")
final class DemoCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        List<Book> books = new ArrayList<>();
        Path examples = Path.of(System.getProperty("tuoguan.examples", "examples"));
        try (Stream<Path> folders = Files.list(examples)) {
            for (Path folder : folders.filter(each -> Files.exists(each.resolve("fund.yaml")))
                    .toList()) {
                books.add(Book.read(folder));
            }
        }
        books.sort(Comparator.comparing(book -> book.fund().code()));
        PrintWriter out = spec.commandLine().getOut();
        try (LocalStack stack = LocalStack.throwaway(
                System.getenv(),
                Sandbox.from(PaymentsDemo.MORNING),
                spec.commandLine().getErr()::println)) {
            Operators operators = Operators.local(stack.url(), stack.key());
            for (Book book : books) {
                new DayReport(new BookRun(book, operators, step -> {}).run()).print(out);
            }
            String fund = Book.read(examples.resolve("takeover")).fund().code();
            out.println("Instructions for " + fund + " on " + PaymentsDemo.MORNING.toLocalDate()
                    + ", paid at the sandbox bank");
            new InstructionReport(new PaymentsDemo(stack, examples.resolve("payments"), fund).run()).print(out);
        }
        out.println("For one fund's 估值表, ledger and CSV files: ./tuoguan run examples/takeover --out out");
        return 0;
    }
}
