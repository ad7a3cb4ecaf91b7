package io.tuoguan.testkit;

import io.tuoguan.local.DataFolder;
import io.tuoguan.local.Database;
import io.tuoguan.local.EmbeddedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** A PostgreSQL server of a test's own, whose certificate can be changed while it runs. */
public final class TlsPostgres implements AutoCloseable {

    private final Path data;
    private final EmbeddedServer server;

    /** {@code rules} are lines of pg_hba.conf, which come before the one that admits any user by its password. */
    public TlsPostgres(Path folder, Authority.Issued certificate, List<String> rules) throws IOException, SQLException {
        this.data = folder.resolve("postgres");
        this.server = EmbeddedServer.start(new DataFolder(Files.createDirectories(folder)));
        sql("postgres", "alter system set ssl = on");
        present(certificate);
        // Only now, because the rules may shut out every connection that is not encrypted.
        Path access = data.resolve("pg_hba.conf");
        Files.writeString(access, String.join("\n", rules) + "\n" + Files.readString(access));
        reload();
    }

    public int port() {
        return Integer.parseInt(server.admin().server().replaceFirst(".*:", ""));
    }

    /** Returns once new connections are shown this certificate. */
    public void present(Authority.Issued certificate) throws IOException, SQLException {
        Files.writeString(data.resolve("server.crt"), certificate.certificate());
        Files.setPosixFilePermissions(
                Files.writeString(data.resolve("server.key"), certificate.key()),
                PosixFilePermissions.fromString("rw-------"));
        reload();
    }

    private void reload() throws SQLException {
        String before = sql("postgres", "select pg_conf_load_time() from pg_reload_conf()");
        while (sql("postgres", "select pg_conf_load_time()").equals(before)) {
            Thread.onSpinWait();
        }
    }

    /** Runs statements as the superuser, and gives the first value that they select, or else nothing. */
    public String sql(String database, String statements) throws SQLException {
        Database admin = server.admin();
        try (Connection connection =
                        new Database(admin.server(), database, "", admin.user(), admin.password()).connect();
                Statement statement = connection.createStatement()) {
            if (!statement.execute(statements)) {
                return "";
            }
            ResultSet rows = statement.getResultSet();
            return rows.next() ? rows.getString(1) : "";
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
