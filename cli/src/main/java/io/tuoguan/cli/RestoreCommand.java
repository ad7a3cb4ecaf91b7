package io.tuoguan.cli;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.cli.backup.Manifest;
import io.tuoguan.cli.backup.Restore;
import io.tuoguan.cli.local.Storage;
import io.tuoguan.cli.terminal.Terminal;
import io.tuoguan.local.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fills a new data folder from a backup. Then start it with up.")
final class RestoreCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Parameters(paramLabel = "FILE", description = "What backup wrote.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Manifest manifest = Restore.check(file);
        DataFolder folder = data.open();
        try (Storage storage = Storage.forWriting(folder, System.getenv())) {
            Restore.into(storage, file, manifest);
        }
        if (manifest.registerKey() != null) {
            folder.keepRegisterKey(manifest.registerKey());
        } else if (folder.registerKey().isEmpty()) {
            Terminal.err(spec).println(say("cli.restore.no-key", folder.path()));
        }
        Terminal.out(spec)
                .println(say(
                        "cli.restore.done",
                        String.format(Locale.ROOT, "%,d", manifest.rows()),
                        manifest.takenAt(),
                        folder.path()));
        Terminal.out(spec).println(say("cli.restore.payments-held"));
        return 0;
    }
}
