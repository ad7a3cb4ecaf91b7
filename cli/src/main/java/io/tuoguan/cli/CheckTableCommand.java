package io.tuoguan.cli;

import io.tuoguan.cli.report.TableReport;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.table.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check-table", description = "Re-adds a 估值表 from its lines and recomputes its NAVs. Needs no services.")
final class CheckTableCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "An .xls, .xlsx or CSV file.")
    private Path file;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        TableReport report;
        try {
            if (!Files.isRegularFile(file)) {
                throw Refusal.invalid(Fault.inFile("missing-file", "there is no such file", file.toString()));
            }
            report = TableReport.of(TableReader.read(String.valueOf(file.getFileName()), Files.readAllBytes(file)));
        } catch (Refusal refusal) {
            if (json) {
                out.println(Json.pretty(Map.of("problems", refusal.faults())));
            }
            throw refusal;
        }
        if (json) {
            out.println(Json.pretty(report));
        } else {
            report.print(out);
        }
        return report.problems().isEmpty() ? 0 : Tuoguan.REFUSED;
    }
}
