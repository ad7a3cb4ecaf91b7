package io.tuoguan.acceptance.production;

import io.tuoguan.acceptance.support.Eventually;
import io.tuoguan.local.DataFolder;
import io.tuoguan.local.Database;
import io.tuoguan.local.EmbeddedServer;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;

/** A local stack's PostgreSQL with its log archived, from which base backups are taken and recovered. */
record ArchivedServer(DataFolder folder, Path archive) {

    static ArchivedServer create(Path in) throws IOException {
        ArchivedServer server =
                new ArchivedServer(DataFolder.at(in.resolve("first")), Files.createDirectory(in.resolve("archive")));
        EmbeddedServer.start(server.folder).close();
        configure(server.folder, "archive_mode = on", "archive_command = 'cp %p " + server.archive + "/%f'");
        return server;
    }

    static String query(Database database, String select) throws SQLException {
        try (Connection connection = database.connect()) {
            return query(connection, select);
        }
    }

    Database admin() throws IOException {
        return EmbeddedServer.running(folder).orElseThrow();
    }

    /** Copies the running server's files by PostgreSQL's low-level protocol, with the stack's keys beside them. */
    DataFolder baseBackup(String name) throws IOException, SQLException {
        DataFolder copy = DataFolder.at(folder.path().resolveSibling(name));
        try (Connection connection = admin().connect()) {
            query(connection, "select pg_backup_start('test', true)");
            copy(folder.resolve("postgres"), copy.resolve("postgres"));
            Files.writeString(
                    copy.resolve("postgres/backup_label"), query(connection, "select labelfile from pg_backup_stop()"));
        }
        for (String secret : List.of("database-password", "register-key")) {
            Files.copy(folder.resolve(secret), copy.resolve(secret));
        }
        configure(copy, "archive_mode = off", "restore_command = 'cp " + archive + "/%f %p'");
        return copy;
    }

    void archiveAll() throws IOException, SQLException {
        String last = query(admin(), "select pg_walfile_name(pg_switch_wal())");
        Eventually.get(
                () -> query(admin(), "select last_archived_wal >= '" + last + "' from pg_stat_archiver"), "t"::equals);
    }

    /** The backup replays the log up to that time when it is next started. */
    static void recoverTo(DataFolder backup, String time) throws IOException {
        configure(
                backup,
                "recovery_target_time = '" + time + "'",
                "recovery_target_action = promote",
                "hot_standby = off");
        Files.createFile(backup.resolve("postgres/recovery.signal"));
    }

    /** Starts the backup as a standby that streams from this server, and that expects a standby of its own. */
    EmbeddedPostgres follow(DataFolder backup) throws IOException, SQLException {
        Database primary = admin();
        Files.writeString(
                folder.resolve("postgres/pg_hba.conf"),
                "host replication all 127.0.0.1/32 scram-sha-256\n",
                StandardOpenOption.APPEND);
        query(primary, "select pg_reload_conf()");
        configure(
                backup,
                "primary_conninfo = 'host=%s password=%s user=postgres'"
                        .formatted(primary.server().replace(":", " port="), primary.password()),
                "synchronous_standby_names = '*'");
        Files.createFile(backup.resolve("postgres/standby.signal"));
        Files.writeString(backup.resolve("postgres/pg_hba.conf"), "host all postgres 127.0.0.1/32 trust\n");
        return EmbeddedPostgres.builder()
                .setDataDirectory(backup.resolve("postgres"))
                .setCleanDataDirectory(false)
                .setOverrideWorkingDirectory(Path.of(System.getProperty("user.home"), ".cache/tuoguan")
                        .toFile())
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setPGStartupWait(Duration.ofSeconds(60))
                .start();
    }

    private static void configure(DataFolder server, String... settings) throws IOException {
        Files.write(server.resolve("postgres/postgresql.auto.conf"), List.of(settings), StandardOpenOption.APPEND);
    }

    private static String query(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            ResultSet rows = statement.getResultSet();
            rows.next();
            return rows.getString(1);
        }
    }

    /** Without the log, so that all of it comes from the archive. A file may go while the server runs. */
    private static void copy(Path from, Path to) throws IOException {
        Files.walkFileTree(from, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes)
                    throws IOException {
                Files.copy(directory, to.resolve(from.relativize(directory)), StandardCopyOption.COPY_ATTRIBUTES);
                return directory.endsWith("pg_wal") ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                try {
                    if (!file.getFileName().toString().startsWith("postmaster.")) {
                        Files.copy(file, to.resolve(from.relativize(file)));
                    }
                    return FileVisitResult.CONTINUE;
                } catch (NoSuchFileException gone) {
                    return visitFileFailed(file, gone);
                }
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                return failure instanceof NoSuchFileException
                        ? FileVisitResult.CONTINUE
                        : super.visitFileFailed(file, failure);
            }
        });
    }
}
