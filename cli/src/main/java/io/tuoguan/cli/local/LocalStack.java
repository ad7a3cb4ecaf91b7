package io.tuoguan.cli.local;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import io.tuoguan.local.DataFolder;
import io.tuoguan.local.Database;
import io.tuoguan.local.EmbeddedServer;
import io.tuoguan.local.LocalKey;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The database and the services on this machine. Closing it, or Ctrl-C, stops whatever has started, in reverse order.
 */
public final class LocalStack implements AutoCloseable {

    /** A short-lived service does better without the optimising compiler. */
    public static final List<String> BRIEF = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=128m",
            "-XX:+UseSerialGC",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:-UsePerfData");

    /**
     * Settings that give a throwaway stack the optimising compiler back, and the heap and the collector that a pod has.
     */
    public static final List<String> FULL_SPEED = List.of(
            "-XX:TieredStopAtLevel=4",
            "-XX:ReservedCodeCacheSize=240m",
            "-XX:-UseSerialGC",
            "-XX:+UseParallelGC",
            "-XX:MaxTenuringThreshold=1",
            "-Xms1g",
            "-Xmx1g");

    private final Teardown teardown;
    private final DataFolder folder;
    private final Wiring wiring;
    private final Gateway gateway;
    private final Map<Service, ServiceProcess> services = new EnumMap<>(Service.class);

    private LocalStack(Teardown teardown, DataFolder folder, Wiring wiring, Gateway gateway) {
        this.teardown = teardown;
        this.folder = folder;
        this.wiring = wiring;
        this.gateway = gateway;
    }

    /** Keeps its data in {@code folder}, or in the outside database that the environment names and others beside it. */
    public static LocalStack lasting(
            DataFolder folder,
            int port,
            Map<String, String> environment,
            List<String> settings,
            Consumer<String> progress)
            throws IOException {
        return Teardown.guard(teardown -> {
            teardown.start(folder::claim);
            folder.stopLeftovers();
            Gateway gateway = teardown.start(() -> Gateway.bind(port));
            Optional<Database> outside = Database.named(environment);
            EmbeddedServer server = outside.isPresent() ? null : embedded(teardown, folder, progress);
            Map<Service, Database> databases =
                    server == null ? Storage.beside(outside.orElseThrow()) : Storage.servedOn(server.admin());
            return new LocalStack(teardown, folder, wire(folder, databases, settings), gateway)
                    .started(EnumSet.allOf(Service.class), progress);
        });
    }

    /** Leaves nothing behind. On an outside server it makes databases of its own, and drops them afterwards. */
    public static LocalStack throwaway(
            Map<String, String> environment, List<String> settings, Consumer<String> progress) throws IOException {
        return throwaway(EnumSet.allOf(Service.class), environment, settings, progress);
    }

    /** Starts a throwaway stack with only these services. What the others would be told stays in the outbox. */
    public static LocalStack throwaway(
            Set<Service> wanted, Map<String, String> environment, List<String> settings, Consumer<String> progress)
            throws IOException {
        return throwaway(
                new DataFolder(Files.createTempDirectory("tuoguan-")), wanted, environment, settings, progress);
    }

    /** Starts a throwaway stack in this folder, which it deletes afterwards. */
    public static LocalStack throwaway(
            DataFolder folder,
            Set<Service> wanted,
            Map<String, String> environment,
            List<String> settings,
            Consumer<String> progress)
            throws IOException {
        List<String> options = Stream.concat(BRIEF.stream(), settings.stream()).toList();
        return Teardown.guard(teardown -> {
            teardown.add(folder::delete);
            Gateway gateway = teardown.start(() -> Gateway.bind(0));
            Optional<Database> outside = Database.named(environment);
            EmbeddedServer server = outside.isPresent() ? null : embedded(teardown, folder, progress);
            Map<Service, Database> databases = server == null
                    ? Storage.create(
                            outside.orElseThrow(),
                            service -> "tuoguan_" + UUID.randomUUID().toString().substring(0, 8))
                    : Storage.servedOn(server.admin());
            outside.ifPresent(
                    admin -> databases.values().forEach(database -> teardown.add(() -> admin.drop(database))));
            return new LocalStack(teardown, folder, wire(folder, databases, options), gateway)
                    .started(wanted, progress);
        });
    }

    /** The one address for all the services. */
    public URI url() {
        return gateway.url();
    }

    public DataFolder folder() {
        return folder;
    }

    public Wiring wiring() {
        return wiring;
    }

    public LocalKey key() {
        return wiring.key();
    }

    public ServiceProcess process(Service service) {
        return requireNonNull(services.get(service));
    }

    /** Starts a service on its own port, without waiting for it; also one that has ended. */
    public ServiceProcess launch(Service service) throws IOException {
        ServiceProcess process = teardown.start(() -> ServiceProcess.launch(
                service, folder, wiring, wiring.url(service).getPort()));
        services.put(service, process);
        return process;
    }

    /** Starts the console without waiting for it, on that port if it is free. */
    public ServiceProcess launchConsole(int wantedPort) throws IOException {
        int port = ServiceProcess.freePort(wantedPort);
        new ConsoleLinks(folder).startAt(URI.create("http://127.0.0.1:" + port));
        return teardown.start(() -> ServiceProcess.launchConsole(folder, wiring, port));
    }

    /** Returns when the stack is stopped, and fails if a service ends by itself. */
    public void awaitEnd() throws IOException {
        CompletableFuture.anyOf(services.values().stream()
                        .map(service -> service.handle().onExit())
                        .toArray(CompletableFuture<?>[]::new))
                .join();
        // Ctrl-C reaches the services as soon as it does us, so give our own shutdown a moment to begin.
        Waiting.pause(Duration.ofMillis(500));
        for (ServiceProcess service : services.values()) {
            if (!teardown.hasBegun() && !service.handle().isAlive()) {
                throw service.ended();
            }
        }
    }

    @Override
    public void close() {
        teardown.run();
    }

    private LocalStack started(Set<Service> wanted, Consumer<String> progress) throws IOException {
        progress.accept(say("cli.stack.starting-services"));
        for (Service service : wanted) {
            launch(service);
        }
        for (ServiceProcess service : services.values()) {
            service.awaitReady();
        }
        gateway.serve(wiring);
        return this;
    }

    private static EmbeddedServer embedded(Teardown teardown, DataFolder folder, Consumer<String> progress)
            throws IOException {
        progress.accept(say("cli.stack.starting-database"));
        return teardown.start(() -> EmbeddedServer.start(folder));
    }

    private static Wiring wire(DataFolder folder, Map<Service, Database> databases, List<String> options)
            throws IOException {
        Map<Service, Integer> ports = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            while (!ports.containsKey(service)) {
                int port = ServiceProcess.freePort();
                if (!ports.containsValue(port)) {
                    ports.put(service, port);
                }
            }
        }
        return new Wiring(LocalKey.of(folder), folder.ensureRegisterKey(), databases, ports, options);
    }
}
