package io.tuoguan.cli;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.cli.record.RecordCheck;
import io.tuoguan.cli.record.RecordManifest;
import io.tuoguan.cli.terminal.Terminal;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Checks an export of a fund. It needs no services.")
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "What export wrote.")
    private Path file;

    @Option(
            names = "--sha256",
            description = "What export printed. It shows that the file was not made anew as a whole.")
    private @Nullable String sha256;

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Refusal.invalid(Fault.inFile("missing-file", say("cli.no-such-file"), file.toString()));
        }
        if (sha256 != null && !sha256.strip().equalsIgnoreCase(Sha256.of(Files.newInputStream(file)))) {
            throw Refusal.invalid(Fault.inFile("record-changed", say("cli.verify.other-hash"), file.toString()));
        }
        RecordManifest manifest = RecordCheck.verify(file);
        Terminal out = Terminal.out(spec);
        out.println(say("cli.verify.intact", manifest.fund(), manifest.takenAt()));
        manifest.heads().forEach((service, head) -> out.writer()
                .printf("  %-17s %s%n", service, head.isEmpty() ? out.t("（无记录）", "(no entries)") : head));
        return 0;
    }
}
