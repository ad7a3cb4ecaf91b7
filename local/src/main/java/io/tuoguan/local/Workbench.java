package io.tuoguan.local;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The database, the keys and the tokens of one service in dev mode or under test.
 *
 * <p>Quarkus loads this class several times in one JVM, and again at each reload. So all that the copies must agree on
 * is kept in files and system properties, and none of it in static fields.
 */
public final class Workbench {

    static final List<String> SERVICES = List.of("valuation", "compliance", "instruction", "distribution");

    private static final List<String> STAFF =
            List.of("accountant", "supervisor", "settlement-clerk", "auditor", "admin");
    private static final Duration TOKEN_LIFE = Duration.ofDays(30);

    private final String service;
    private final DataFolder keys;
    private final Map<String, String> addresses;
    private @Nullable Database database;

    private Workbench(String service, DataFolder keys, Map<String, String> addresses) {
        this.service = service;
        this.keys = keys;
        this.addresses = addresses;
    }

    /** Works in the service's {@code target/workbench}, which each run of the tests finds empty. */
    public static Workbench forTests(String service) throws IOException {
        Path path = root().resolve(service + "-service/target/workbench");
        if (isFirst("emptied." + service)) {
            DataFolder.at(path.resolve(service)).stopLeftovers();
            DataFolder.at(path).delete();
        }
        return new Workbench(service, DataFolder.at(path), Map.of());
    }

    /**
     * Works in the project's {@code target/dev}, which keeps its data until {@code mvn clean}. The services share the
     * key and know each other's ports, so those that run at the same time work together.
     */
    static Workbench forDevelopment(String service) throws IOException {
        DataFolder keys = DataFolder.at(root().resolve("target/dev"));
        Map<String, String> addresses = new HashMap<>();
        for (String each : SERVICES) {
            addresses.put("tuoguan." + each + ".url", keys.secret(each + ".url", Workbench::freeAddress));
        }
        String own = keys.secret(service + ".url", Workbench::freeAddress);
        addresses.put("quarkus.http.port", own.substring(own.lastIndexOf(':') + 1));
        Workbench workbench = new Workbench(service, keys, addresses);
        if (isFirst("announced." + service)) {
            workbench.writeStaffTokens();
            System.out.println("The address is in " + keys.resolve(service + ".url") + ", and a token for each of "
                    + String.join(", ", STAFF) + " is in " + keys.resolve("ROLE.token"));
        }
        return workbench;
    }

    public LocalKey key() throws IOException {
        return LocalKey.of(keys);
    }

    /** Starts the service's PostgreSQL unless it is running. It stops when this JVM ends. */
    public synchronized Database database() throws IOException {
        if (database == null) {
            DataFolder folder = DataFolder.at(keys.resolve(service));
            Optional<Database> running = EmbeddedServer.running(folder);
            Database admin = running.isPresent()
                    ? running.get()
                    : EmbeddedServer.start(folder).admin();
            // Asked in this way, PostgreSQL waits until the service has closed its connections, and then ends.
            folder.process(folder.resolve("postgres/postmaster.pid"))
                    .ifPresent(server -> Runtime.getRuntime().addShutdownHook(new Thread(server::destroy)));
            database = admin.sibling(service).withServiceRole();
        }
        return database;
    }

    /** All that the service is configured with, apart from its database. */
    Map<String, String> settings() throws IOException {
        LocalKey key = key();
        Map<String, String> settings = new HashMap<>(addresses);
        settings.put("quarkus.oidc.public-key", key.publicKey());
        settings.put("quarkus.oidc.token.issuer", LocalKey.ISSUER);
        settings.put("tuoguan.service.token", key.sign(claims(service + "-service", "service")));
        keys.ensureRegisterKey();
        settings.put("tuoguan.register.key.file", keys.registerKeyFile().toString());
        return settings;
    }

    private void writeStaffTokens() throws IOException {
        LocalKey key = key();
        for (String role : STAFF) {
            String token = key.sign(claims("dev-" + role, role));
            Files.deleteIfExists(keys.resolve(role + ".token"));
            keys.secret(role + ".token", () -> token);
        }
    }

    private static LocalKey.Claims claims(String user, String role) {
        return new LocalKey.Claims(user, role, List.of(), null, TOKEN_LIFE);
    }

    /** Maven runs a service in its module's folder. */
    private static Path root() {
        return Path.of(System.getProperty("tuoguan.root", ".."));
    }

    private static boolean isFirst(String event) {
        return System.setProperty("workbench." + event, "true") == null;
    }

    private static String freeAddress() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return "http://127.0.0.1:" + socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
