package io.tuoguan.cli.local;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;

/** PostgreSQL 17 from the bundled binaries, on loopback, durable, and behind a password. */
final class EmbeddedServer implements AutoCloseable {

    private final EmbeddedPostgres postgres;
    private final Database admin;

    private EmbeddedServer(EmbeddedPostgres postgres, Database admin) {
        this.postgres = postgres;
        this.admin = admin;
    }

    static EmbeddedServer start(DataFolder folder) throws IOException {
        Path data = folder.resolve("postgres");
        String password =
                folder.secret("database-password", () -> UUID.randomUUID().toString());

        // The library signs in without a password to learn that the server is up, so the door shuts only after that.
        Path access = data.resolve("pg_hba.conf");
        if (Files.exists(access)) {
            Files.writeString(access, "host postgres postgres 127.0.0.1/32 trust\n");
        }
        EmbeddedPostgres postgres = launch(folder, data);
        EmbeddedServer server = new EmbeddedServer(
                postgres, new Database("127.0.0.1:" + postgres.getPort(), "postgres", "", "postgres", password));
        try {
            server.admin.execute("alter user postgres password '" + password + "'");
            Files.writeString(access, "host all all 127.0.0.1/32 scram-sha-256\n");
            server.admin.execute("select pg_reload_conf()");
        } catch (IOException e) {
            server.close();
            throw e;
        }
        return server;
    }

    Database admin() {
        return admin;
    }

    @Override
    public void close() throws IOException {
        postgres.close();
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

    /** Unpacked once for each user. The library's own choice is one folder in /tmp, which only its first user can write. */
    private static Path binaries(DataFolder folder) {
        Path home = Path.of(System.getProperty("user.home"));
        return home.isAbsolute() && Files.isWritable(home)
                ? home.resolve(".cache/tuoguan")
                : folder.resolve("binaries");
    }
}
