package io.tuoguan.cli;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNullElse;

import io.tuoguan.cli.client.Caller;
import io.tuoguan.cli.client.ClientCredentials;
import io.tuoguan.cli.local.Service;
import io.tuoguan.local.DataFolder;
import io.tuoguan.local.LocalKey;
import java.io.IOException;
import java.net.URI;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Finds the services' addresses in the options or the environment, and signs in to them. */
final class ConnectionOptions {

    private static final String LOCAL = "http://127.0.0.1:8080";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Option(
            names = "--url",
            description = "One address for all the services. Default: $TUOGUAN_VALUATION_URL and its like, else "
                    + LOCAL + ".")
    private @Nullable String url;

    /** Signs in by {@code $TUOGUAN_TOKEN}, else by client credentials, else as this local user. */
    Caller signIn(LocalKey.Claims local) throws IOException {
        Map<String, String> environment = System.getenv();
        Map<Service, URI> addresses = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            String address =
                    requireNonNullElse(url, environment.getOrDefault("TUOGUAN_" + service.name() + "_URL", LOCAL));
            if (!address.matches("https?://[\\w.:\\[\\]-]+(/\\S*)?")) {
                throw new ParameterException(spec.commandLine(), say("cli.bad-address", address, LOCAL));
            }
            addresses.put(service, URI.create(address));
        }
        String fixed = environment.get("TUOGUAN_TOKEN");
        String issuer = environment.get("QUARKUS_OIDC_AUTH_SERVER_URL");
        if (fixed == null && issuer != null) {
            return new Caller(
                    addresses,
                    new ClientCredentials(
                            issuer,
                            environment.getOrDefault("TUOGUAN_CLIENT_ID", ""),
                            environment.getOrDefault("TUOGUAN_CLIENT_SECRET", "")));
        }
        String token = fixed == null ? LocalKey.of(data.open()).sign(local) : fixed;
        return new Caller(addresses, () -> token);
    }

    /** The local stack's. */
    DataFolder folder() throws IOException {
        return data.open();
    }
}
