package io.tuoguan.local;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** PostgreSQL 17 from the bundled binaries, on loopback, durable, and behind a password. */
public final class EmbeddedServer implements AutoCloseable {

    private static final String BY_PASSWORD = "host all all 127.0.0.1/32 scram-sha-256\n";

    /** Of postmaster.pid, from 0. */
    private static final int PORT_LINE = 3;

    private final Database admin;
    private final EmbeddedPostgres postgres;

    private EmbeddedServer(DataFolder folder, EmbeddedPostgres postgres) throws IOException {
        this.postgres = postgres;
        this.admin = admin(folder, postgres.getPort());
    }

    public static EmbeddedServer start(DataFolder folder) throws IOException {
        return new EmbeddedServer(folder, open(folder));
    }

    /** The server of a stack that is running on this folder. */
    public static Optional<Database> running(DataFolder folder) throws IOException {
        Path pidFile = folder.resolve("postgres/postmaster.pid");
        return folder.process(pidFile).isEmpty()
                ? Optional.empty()
                : Optional.of(admin(
                        folder,
                        Integer.parseInt(
                                Files.readAllLines(pidFile).get(PORT_LINE).strip())));
    }

    public Database admin() {
        return admin;
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }

    private static Database admin(DataFolder folder, int port) throws IOException {
        return new Database(
                "127.0.0.1:" + port,
                "postgres",
                "",
                "postgres",
                folder.secret("database-password", () -> UUID.randomUUID().toString()));
    }

    private static EmbeddedPostgres open(DataFolder folder) throws IOException {
        Path data = folder.resolve("postgres");
        // The library signs in without a password to learn that the server is up, so the door shuts only after that.
        Path access = data.resolve("pg_hba.conf");
        if (Files.exists(access)) {
            Files.writeString(access, "host postgres postgres 127.0.0.1/32 trust\n" + BY_PASSWORD);
        }
        EmbeddedPostgres postgres = launch(folder, data);
        try {
            Database admin = admin(folder, postgres.getPort());
            admin.execute("alter user postgres password '" + admin.password() + "'");
            Files.writeString(access, BY_PASSWORD);
            admin.execute("select pg_reload_conf()");
        } catch (IOException e) {
            postgres.close();
            throw e;
        }
        return postgres;
    }

    private static EmbeddedPostgres launch(DataFolder folder, Path data) throws IOException {
        ProcessBuilder.Redirect log =
                ProcessBuilder.Redirect.appendTo(folder.resolve("postgres.log").toFile());
        try {
            return EmbeddedPostgres.builder()
                    .setDataDirectory(data)
                    .setCleanDataDirectory(false)
                    .setRegisterShutdownHook(false)
                    .setOverrideWorkingDirectory(binaries(folder).toFile())
                    .setLocaleConfig("locale", "C")
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setServerConfig("unix_socket_directories", "")
                    // The library is made for tests, and turns both of these off.
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .setPGStartupWait(Duration.ofSeconds(60))
                    .setOutputRedirector(log)
                    .setErrorRedirector(log)
                    .start();
        } catch (IllegalStateException | IOException e) {
            String asRoot = "root".equals(System.getProperty("user.name"))
                    ? "\nAs root it needs user namespaces (unshare -U). Without them, run as another user or set "
                            + Database.URL + "."
                    : "";
            throw new IOException(
                    "PostgreSQL did not start: " + e.getMessage() + "; see " + folder.resolve("postgres.log") + asRoot,
                    e);
        }
    }

    /** Unpacked once for each user. The library would choose one folder in /tmp, which only one user can write. */
    private static Path binaries(DataFolder folder) {
        Path home = Path.of(System.getProperty("user.home"));
        return home.isAbsolute() && Files.isWritable(home)
                ? home.resolve(".cache/tuoguan")
                : folder.resolve("binaries");
    }
}
