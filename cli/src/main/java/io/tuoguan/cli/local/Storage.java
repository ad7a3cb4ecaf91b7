package io.tuoguan.cli.local;

import static io.tuoguan.core.message.Messages.say;
import static java.util.Objects.requireNonNull;

import io.tuoguan.local.DataFolder;
import io.tuoguan.local.Database;
import io.tuoguan.local.EmbeddedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Opens the four databases of a data folder, with no service running on them unless a stack already is. */
public final class Storage implements AutoCloseable {

    private final Teardown teardown;
    private final Map<Service, Database> databases;

    private Storage(Teardown teardown, Map<Service, Database> databases) {
        this.teardown = teardown;
        this.databases = databases;
    }

    /** Joins a running stack's server, or else starts the folder's own. */
    public static Storage forReading(DataFolder folder, Map<String, String> environment) throws IOException {
        Optional<Database> outside = Database.named(environment);
        if (outside.isPresent()) {
            return new Storage(new Teardown(), beside(outside.get()));
        }
        Optional<Database> running = EmbeddedServer.running(folder);
        if (running.isPresent()) {
            return new Storage(new Teardown(), on(running.get()));
        }
        if (!Files.isDirectory(folder.resolve("postgres"))) {
            throw new IOException(say("cli.stack.no-data", folder.path()));
        }
        return forWriting(folder, environment);
    }

    /** Refuses while a stack runs on the folder. */
    public static Storage forWriting(DataFolder folder, Map<String, String> environment) throws IOException {
        return Teardown.guard(teardown -> {
            teardown.start(folder::claim);
            folder.stopLeftovers();
            Optional<Database> outside = Database.named(environment);
            return new Storage(
                    teardown,
                    outside.isPresent()
                            ? beside(outside.get())
                            : on(teardown.start(() -> EmbeddedServer.start(folder))
                                    .admin()));
        });
    }

    public Database database(Service service) {
        return requireNonNull(databases.get(service));
    }

    @Override
    public void close() {
        teardown.run();
    }

    /** On a server of our own, each is named as its service is. */
    static Map<Service, Database> on(Database server) throws IOException {
        return create(server, Service::id);
    }

    /** The same, each with a role for its service that does not own the tables. */
    static Map<Service, Database> servedOn(Database server) throws IOException {
        Map<Service, Database> databases = on(server);
        for (Map.Entry<Service, Database> each : databases.entrySet()) {
            each.setValue(each.getValue().withServiceRole());
        }
        return databases;
    }

    /** On an outside server, the named one is valuation's. */
    static Map<Service, Database> beside(Database named) throws IOException {
        return create(named, service -> named.name() + (service == Service.VALUATION ? "" : "_" + service.id()));
    }

    static Map<Service, Database> create(Database server, Function<Service, String> name) throws IOException {
        Map<Service, Database> databases = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            databases.put(service, server.sibling(name.apply(service)));
        }
        return databases;
    }
}
