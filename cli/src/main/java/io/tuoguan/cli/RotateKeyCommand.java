package io.tuoguan.cli;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.cli.client.Caller;
import io.tuoguan.cli.local.Waiting;
import io.tuoguan.cli.terminal.Terminal;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.model.KeyRotationRequestJson;
import io.tuoguan.contract.model.RegisterKeysJson;
import io.tuoguan.core.Refusal;
import io.tuoguan.local.LocalKey;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "rotate-key",
        description =
                "Encrypts all holders' ID numbers anew with the register's first key. The services go on serving.")
final class RotateKeyCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private ConnectionOptions connection;

    @Option(
            names = "--new-key",
            description = "First puts a new key before the others in the local stack's register-key.")
    private boolean newKey;

    @Override
    public Integer call() throws IOException {
        Caller admin = connection.signIn(LocalKey.Claims.staff("rotate-key", "admin"));
        String key = admin.send(DistributionCalls.getRegisterKeys()).getCurrent();
        if (newKey) {
            String former = key;
            connection.folder().addRegisterKey();
            key = admin.send(DistributionCalls.getRegisterKeys()).getCurrent();
            if (key.equals(former)) {
                throw Refusal.conflict(
                        "other-stack",
                        say("cli.rotate.other-stack", connection.folder().path()));
            }
        }
        RegisterKeysJson status =
                admin.send(DistributionCalls.rotateRegisterKey(new KeyRotationRequestJson().keyId(key)));
        while (status.getRemaining() > 0 && status.getCurrent().equals(key)) {
            Terminal.err(spec).println(say("cli.rotate.remaining", status.getRemaining()));
            Waiting.pause(Duration.ofSeconds(3));
            status = admin.send(DistributionCalls.getRegisterKeys());
        }
        if (!status.getCurrent().equals(key)) {
            throw Refusal.conflict("other-key", say("cli.rotate.other-key", status.getCurrent(), key));
        }
        if (status.getUnreadable() > 0) {
            throw Refusal.conflict("key-missing", say("cli.rotate.unreadable", status.getUnreadable()));
        }
        Terminal.out(spec).println(say("cli.rotate.done", key));
        return 0;
    }
}
