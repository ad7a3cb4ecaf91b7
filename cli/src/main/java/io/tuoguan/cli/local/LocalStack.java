package io.tuoguan.cli.local;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** The database and the services on this machine. Closing it, or Ctrl-C, stops whatever has started, in reverse order. */
public final class LocalStack implements AutoCloseable {

    /** A short-lived service does better without the optimising compiler. */
    private static final List<String> BRIEF = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private final Teardown teardown;
    private final DataFolder folder;
    private final LocalKey key;
    private final Database database;
    private final ServiceProcess valuation;

    private LocalStack(
            Teardown teardown, DataFolder folder, LocalKey key, Database database, ServiceProcess valuation) {
        this.teardown = teardown;
        this.folder = folder;
        this.key = key;
        this.database = database;
        this.valuation = valuation;
    }

    /** Keeps its data in {@code folder}, or in the outside database that the environment names. */
    public static LocalStack lasting(
            DataFolder folder, int port, Map<String, String> environment, Consumer<String> progress)
            throws IOException {
        return Teardown.guard(teardown -> {
            teardown.start(folder::claim);
            folder.stopLeftovers();
            Database database = Database.named(environment).orElse(null);
            if (database == null) {
                database = embedded(teardown, folder, progress).sibling("valuation");
            }
            return withServices(teardown, folder, database, port, List.of(), progress);
        });
    }

    /** Leaves nothing behind. On an outside server it makes a database of its own, and drops it afterwards. */
    public static LocalStack throwaway(Map<String, String> environment, Consumer<String> progress) throws IOException {
        return Teardown.guard(teardown -> {
            DataFolder folder = new DataFolder(Files.createTempDirectory("tuoguan-"));
            teardown.add(folder::delete);
            Optional<Database> outside = Database.named(environment);
            Database server = outside.isPresent() ? outside.get() : embedded(teardown, folder, progress);
            Database database =
                    server.sibling("tuoguan_" + UUID.randomUUID().toString().substring(0, 8));
            if (outside.isPresent()) {
                teardown.add(() -> server.execute("drop database " + database.name() + " with (force)"));
            }
            return withServices(teardown, folder, database, 0, BRIEF, progress);
        });
    }

    public URI url() {
        return valuation.url();
    }

    public DataFolder folder() {
        return folder;
    }

    public LocalKey key() {
        return key;
    }

    public Database database() {
        return database;
    }

    /** Returns when the stack is stopped, and fails if a service ends by itself. */
    public void awaitEnd() throws IOException, InterruptedException {
        int status = valuation.awaitExit();
        // Ctrl-C reaches the service as soon as it does us, so give our own shutdown a moment to begin.
        Waiting.pause(Duration.ofMillis(500));
        if (!teardown.hasBegun()) {
            throw valuation.failure("ended with status " + status);
        }
    }

    @Override
    public void close() {
        teardown.run();
    }

    private static Database embedded(Teardown teardown, DataFolder folder, Consumer<String> progress)
            throws IOException {
        progress.accept("Starting PostgreSQL");
        return teardown.start(() -> EmbeddedServer.start(folder)).admin();
    }

    private static LocalStack withServices(
            Teardown teardown,
            DataFolder folder,
            Database database,
            int port,
            List<String> options,
            Consumer<String> progress)
            throws IOException {
        // A wrong address or password is reported here in one line, and not from the service's log.
        database.execute("select");
        progress.accept("Starting the valuation service");
        LocalKey key = LocalKey.of(folder);
        ServiceProcess valuation =
                teardown.start(() -> ServiceProcess.launch("valuation", folder, database, key, port, options));
        valuation.awaitReady();
        return new LocalStack(teardown, folder, key, database, valuation);
    }
}
