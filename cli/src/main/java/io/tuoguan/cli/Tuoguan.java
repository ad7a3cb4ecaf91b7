package io.tuoguan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. Results go to standard output, and progress and errors to standard error. */
@Command(
        name = "tuoguan",
        description = "The back office of a custodian of Chinese public funds.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Tuoguan.class,
        subcommands = {
            DemoCommand.class,
            RunCommand.class,
            CheckTableCommand.class,
            InspectCommand.class,
            ImportCommand.class,
            UpCommand.class,
            TokenCommand.class,
            BatchCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            ExportCommand.class,
            VerifyCommand.class,
            HandOverCommand.class,
            TakeOverCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done",
            "1:An input was refused or has problems, or a batch failed for a fund",
            "2:The command line is wrong",
            "3:Something could not be started, reached or written"
        })
public final class Tuoguan implements CommandLine.IVersionProvider {

    static final int REFUSED = 1;
    private static final int FAILED = 3;

    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    public static CommandLine commandLine() {
        return new CommandLine(new Tuoguan())
                .setOut(new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true))
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command.getErr()));
    }

    @Override
    public String[] getVersion() {
        return new String[] {"tuoguan " + Tuoguan.class.getPackage().getImplementationVersion()};
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof Refusal refusal) {
            refusal.faults().forEach(fault -> err.println("tuoguan: " + fault.describe()));
            return REFUSED;
        }
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException) {
            // For a file, the class is the cause and the message only its path.
            boolean bare = cause instanceof FileSystemException;
            err.println("tuoguan: " + cause.getMessage()
                    + (bare ? " (" + cause.getClass().getSimpleName() + ")" : ""));
        } else {
            failure.printStackTrace(err);
        }
        return FAILED;
    }
}
