package io.tuoguan.cli;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.cli.terminal.BilingualCommandLine;
import io.tuoguan.cli.terminal.Terminal;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.message.ReadersLanguage;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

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
            RotateKeyCommand.class,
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

    @Spec
    private CommandSpec spec;

    /** The launchers replace a locale that is not UTF-8, and pass on the user's own in {@code tuoguan.locale}. */
    public static void main(String[] args) {
        String replaced = System.getProperty("tuoguan.locale");
        System.exit(commandLine(replaced == null ? System.getenv() : Map.of("LC_ALL", replaced))
                .execute(args));
    }

    /** Speaks English unless it is given {@code --lang}, whatever the machine's locale. It serves one run. */
    public static CommandLine commandLine() {
        return commandLine(Map.of());
    }

    static CommandLine commandLine(Map<String, String> environment) {
        return new BilingualCommandLine(new Tuoguan(), BilingualCommandLine.ofLocale(environment))
                .setOut(new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true))
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(
                        (failure, command, parsed) -> report(failure, Terminal.err(command.getCommandSpec())));
    }

    /** {@link BilingualCommandLine} has acted on a language that it knows by now. */
    @Option(
            names = BilingualCommandLine.OPTION,
            paramLabel = "zh|en",
            scope = ScopeType.INHERIT,
            description = "The language of messages. Default: the locale's.")
    void checkLanguage(@Nullable String tag) {
        if (tag != null && ReadersLanguage.ofTag(tag).isEmpty()) {
            throw new ParameterException(spec.commandLine(), say("cli.bad-language", tag));
        }
    }

    @Override
    public String[] getVersion() {
        return new String[] {"tuoguan " + Tuoguan.class.getPackage().getImplementationVersion()};
    }

    private static int report(Exception failure, Terminal err) {
        if (failure instanceof Refusal refusal) {
            refusal.faults().forEach(fault -> err.writer().println("tuoguan: " + err.show(fault.describe())));
            return REFUSED;
        }
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException) {
            // For a file, the class is the cause and the message only its path.
            boolean bare = cause instanceof FileSystemException;
            String message =
                    cause.getMessage() + (bare ? " (" + cause.getClass().getSimpleName() + ")" : "");
            err.writer().println("tuoguan: " + err.show(message));
        } else {
            failure.printStackTrace(err.writer());
        }
        return FAILED;
    }
}
