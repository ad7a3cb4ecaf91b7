package io.tuoguan.cli.local;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.local.DataFolder;
import io.tuoguan.local.LocalKey;
import io.tuoguan.local.Processes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs a packaged service as a child process on loopback. */
public final class ServiceProcess implements AutoCloseable {

    private static final Duration START_WITHIN = Duration.ofMinutes(2);

    private final Process process;
    private final URI url;
    private final Path log;

    private ServiceProcess(Process process, URI url, Path log) {
        this.process = process;
        this.url = url;
        this.log = log;
    }

    /** Launches it without waiting. */
    public static ServiceProcess launch(Service service, DataFolder folder, Wiring wiring, int port)
            throws IOException {
        String name = service.id() + (port == wiring.url(service).getPort() ? "" : "-" + port);
        Map<String, String> environment = wiring.environment(service);
        if (service == Service.DISTRIBUTION && Files.exists(folder.registerKeyFile())) {
            environment.put(
                    "TUOGUAN_REGISTER_KEY_FILE", folder.registerKeyFile().toString());
        }
        return launch(name, service.id() + "-service", folder, wiring, port, environment, wiring.options());
    }

    /** Launches the console without waiting. It signs people in by {@link ConsoleLinks}. */
    static ServiceProcess launchConsole(DataFolder folder, Wiring wiring, int port) throws IOException {
        Map<String, String> environment = wiring.addresses();
        environment.put(
                "TUOGUAN_CONSOLE_TICKETS", new ConsoleLinks(folder).tickets().toString());
        environment.put("QUARKUS_OIDC_APPLICATION_TYPE", "service");
        environment.put("QUARKUS_OIDC_TOKEN_REFRESH_EXPIRED", "false");
        environment.put("QUARKUS_OIDC_AUTHENTICATION_PKCE_REQUIRED", "false");
        return launch(
                "console",
                "console",
                folder,
                wiring,
                port,
                environment,
                wiring.options().stream()
                        .filter(option -> option.startsWith("-X"))
                        .toList());
    }

    private static ServiceProcess launch(
            String name,
            String module,
            DataFolder folder,
            Wiring wiring,
            int port,
            Map<String, String> environment,
            List<String> options)
            throws IOException {
        List<String> settings = new ArrayList<>(List.of(
                "-Dfile.encoding=UTF-8",
                "-Dtuoguan.data=" + folder.path(),
                "-Dquarkus.profile=local",
                "-Dquarkus.http.host=127.0.0.1",
                "-Dquarkus.http.port=" + port,
                "-Dquarkus.oidc.public-key=" + wiring.key().publicKey(),
                "-Dquarkus.oidc.token.issuer=" + LocalKey.ISSUER));
        settings.addAll(options);
        List<String> command = Programs.command(module, settings);
        Path log = folder.resolve(name + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.path().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(environment);
        Process process = builder.start();
        Files.writeString(folder.resolve(name + ".pid"), process.pid() + "\n");
        return new ServiceProcess(process, URI.create("http://127.0.0.1:" + port), log);
    }

    public URI url() {
        return url;
    }

    /** For watching it, and for tests that kill it. */
    public ProcessHandle handle() {
        return process.toHandle();
    }

    public void awaitReady() throws IOException {
        HttpClient http = HttpClient.newHttpClient();
        HttpRequest probe = HttpRequest.newBuilder(url.resolve("/q/health/ready"))
                .timeout(Duration.ofSeconds(10))
                .build();
        Instant deadline = Instant.now().plus(START_WITHIN);
        while (!http.sendAsync(probe, HttpResponse.BodyHandlers.discarding())
                .handle((answer, failure) -> answer != null && answer.statusCode() == 200)
                .join()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw failure(say("cli.service-not-started", log.getFileName()));
            }
            Waiting.pause(Duration.ofMillis(100));
        }
    }

    @Override
    public void close() {
        Processes.stop(process.toHandle());
    }

    IOException ended() throws IOException {
        return failure(say("cli.service-ended", log.getFileName()));
    }

    private IOException failure(String what) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> !line.startsWith("\t"))
                .toList();
        return new IOException(
                what + "\n" + String.join("\n", lines.subList(Math.max(0, lines.size() - 15), lines.size())));
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Returns this port if it is free, and else any that is. */
    static int freePort(int wanted) throws IOException {
        try (ServerSocket socket = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException | IllegalArgumentException taken) {
            return freePort();
        }
    }
}
