package io.tuoguan.bench.faults;

import static java.util.Objects.requireNonNull;

import io.tuoguan.cli.local.LocalStack;
import io.tuoguan.cli.local.Sandbox;
import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.cli.local.Wiring;
import io.tuoguan.local.DataFolder;
import io.tuoguan.local.Database;
import io.tuoguan.local.LocalKey;
import java.io.Closeable;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * Two replicas of each service on a scratch server. Every call to a service, and every connection to its database, goes
 * through a {@link Relay}.
 */
final class Cluster implements Closeable {

    /** The limits are shorter than in production, so that a run spends less time waiting for them. */
    private static final List<String> SETTINGS = List.of(
            "-Xmx384m",
            "-Xmn96m",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-Dtuoguan.lock-timeout=5s",
            "-Dtuoguan.statement-timeout=10s",
            "-Dtuoguan.idle-transaction-timeout=10s",
            "-Dtuoguan.connection-timeout=5s",
            "-Dtuoguan.peer-timeout=6s");

    /** A service's processes, the relay in front of them, and the one in front of their database. */
    record Deployment(List<Replica> replicas, Relay front, Relay back) {}

    private final Deque<Closeable> started = new ArrayDeque<>();
    private final Map<Service, Deployment> deployments = new EnumMap<>(Service.class);
    private final DataFolder folder;
    private final ScratchServer server;
    private final Wiring wiring;
    private boolean closed;

    Cluster(DataFolder folder, int diskMebibytes, List<String> options) throws IOException {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        try {
            this.server = keep(new ScratchServer(folder, keep(new ScratchDisk(folder.resolve("disk"), diskMebibytes))));
            this.wiring = wire(server, options);
            // As in production, the schema is migrated once, and a replica that starts later leaves it alone.
            addReplicas(wiring);
            addReplicas(withoutMigrating());
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    Deployment of(Service service) {
        return requireNonNull(deployments.get(service));
    }

    ScratchServer server() {
        return server;
    }

    /** Its addresses are those of the relays. */
    Wiring wiring() {
        return wiring;
    }

    @Override
    public synchronized void close() {
        closed = true;
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (IOException e) {
                System.err.println("while stopping: " + e.getMessage());
            }
        }
    }

    private Wiring wire(ScratchServer on, List<String> options) throws IOException {
        Map<Service, Database> databases = new EnumMap<>(Service.class);
        Map<Service, Integer> ports = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            List<Replica> replicas = new CopyOnWriteArrayList<>();
            Relay front = keep(new Relay(() -> replicas.stream()
                    .filter(Replica::isReady)
                    .map(Replica::port)
                    .toList()));
            Relay back = keep(new Relay(() -> List.of(on.port())));
            deployments.put(service, new Deployment(replicas, front, back));
            Database own = on.admin().sibling(service.id()).withServiceRole();
            databases.put(
                    service,
                    new Database(
                            "127.0.0.1:" + back.port(), own.name(), "", own.user(), own.password(), own.service()));
            ports.put(service, front.port());
        }
        List<String> clock = Sandbox.from(OffsetDateTime.of(MonthFiles.PAY_DAY.atTime(9, 0), ZoneOffset.ofHours(8)));
        return new Wiring(
                LocalKey.of(folder),
                folder.ensureRegisterKey(),
                databases,
                ports,
                Stream.of(LocalStack.BRIEF, SETTINGS, clock, options)
                        .flatMap(List::stream)
                        .toList());
    }

    private Wiring withoutMigrating() {
        return new Wiring(
                wiring.key(),
                wiring.registerKey(),
                wiring.databases(),
                wiring.ports(),
                Stream.concat(wiring.options().stream(), Stream.of("-Dquarkus.flyway.migrate-at-start=false"))
                        .toList());
    }

    private void addReplicas(Wiring first) throws IOException {
        Map<Service, Replica> added = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            Replica replica = keep(new Replica(
                    ServiceProcess.launch(service, folder, first, ServiceProcess.freePort()),
                    () -> ServiceProcess.launch(service, folder, withoutMigrating(), ServiceProcess.freePort())));
            added.put(service, replica);
            of(service).replicas().add(replica);
        }
        for (Replica replica : added.values()) {
            replica.awaitFirstStart();
        }
    }

    private synchronized <T extends Closeable> T keep(T thing) throws IOException {
        if (closed) {
            thing.close();
            throw new IOException("stopped");
        }
        started.push(thing);
        return thing;
    }
}
