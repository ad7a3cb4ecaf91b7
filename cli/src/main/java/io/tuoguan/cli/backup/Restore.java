package io.tuoguan.cli.backup;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.tuoguan.cli.local.Service;
import io.tuoguan.cli.local.Storage;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Json;
import io.tuoguan.core.Refusal;
import io.tuoguan.local.Database;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.flywaydb.core.Flyway;

/** Fills empty databases from a backup, in the schema that it had, and holds payments until they are reconciled. */
public final class Restore {

    private Restore() {}

    /** Reads the whole file, so that a damaged one is refused before anything is written. */
    public static Manifest check(Path file) throws IOException {
        try (ZipInputStream entries = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
                ZipFile zip = new ZipFile(file.toFile())) {
            while (entries.getNextEntry() != null) {
                entries.closeEntry();
            }
            Manifest manifest = Json.read(new String(entry(zip, Manifest.NAME).readAllBytes(), UTF_8), Manifest.class);
            if (manifest.format() != Manifest.FORMAT) {
                throw refusal(file, say("cli.restore.later-format", manifest.format()));
            }
            return manifest;
        } catch (ZipException | EOFException | UncheckedIOException e) {
            throw refusal(file, say("cli.restore.damaged", e.getMessage()));
        }
    }

    public static void into(Storage storage, Path file, Manifest manifest) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (Service service : Service.values()) {
                try (Connection connection = storage.database(service).connect()) {
                    if (!new DatabaseCatalogue(connection).tables().isEmpty()) {
                        throw Refusal.conflict("not-empty", say("cli.restore.not-empty", service.id()));
                    }
                }
            }
            for (Service service : Service.values()) {
                Manifest.Contents contents = requireNonNull(manifest.databases().get(service.id()));
                Database database = storage.database(service);
                migrate(service, database, contents.schema() + "?");
                try (Connection connection = database.connect()) {
                    DatabaseCatalogue target = new DatabaseCatalogue(connection);
                    if (!target.checksums().equals(contents.checksums())) {
                        throw refusal(file, say("cli.restore.later-migrations", service.id()));
                    }
                    load(service, contents, zip, target);
                }
                if (service == Service.INSTRUCTION) {
                    holdPayments(database, manifest);
                }
            }
        } catch (SQLException e) {
            throw new IOException(say("cli.restore.failed", e.getMessage()), e);
        }
    }

    private static void migrate(Service service, Database database, String version) {
        Flyway.configure()
                .loggers("slf4j")
                .dataSource("jdbc:" + database.url() + database.options(), database.user(), database.password())
                .locations("db/platform", "db/" + service.id())
                .target(version)
                .load()
                .migrate();
    }

    /** A backup of an early release does not say where it was taken, so its database could not notice the restore. */
    private static void holdPayments(Database instruction, Manifest manifest) throws SQLException {
        migrate(Service.INSTRUCTION, instruction, "latest");
        try (Connection connection = instruction.connect();
                PreparedStatement hold =
                        connection.prepareStatement("select note_origin(), declare_restore('system', null, ?)")) {
            hold.setObject(1, LocalDate.ofInstant(manifest.takenAt(), ZoneId.of("Asia/Shanghai")));
            hold.execute();
        }
    }

    private static void load(Service service, Manifest.Contents contents, ZipFile zip, DatabaseCatalogue target)
            throws SQLException, IOException {
        target.connection().setAutoCommit(false);
        // Triggers have had their effect on these rows already, and would move a balance twice.
        target.execute("set local session_replication_role = replica");
        for (Map.Entry<String, Long> table : contents.rows().entrySet()) {
            long rows = target.copier()
                    .copyIn(
                            "copy " + target.quoted(table.getKey()) + " from stdin",
                            entry(zip, service.id() + "/" + table.getKey()));
            if (rows != table.getValue()) {
                throw new IOException(say("cli.restore.rows-differ", table.getKey(), rows, table.getValue()));
            }
        }
        for (Map.Entry<String, Long> sequence : contents.sequences().entrySet()) {
            target.execute(
                    "alter sequence " + target.quoted(sequence.getKey()) + " restart with " + sequence.getValue());
            target.execute("select nextval('" + target.quoted(sequence.getKey()).replace("'", "''") + "')");
        }
        target.connection().commit();
        target.connection().setAutoCommit(true);
        target.execute("analyze");
    }

    private static InputStream entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(say("cli.restore.entry-missing", name));
        }
        return zip.getInputStream(entry);
    }

    private static Refusal refusal(Path file, String why) {
        return Refusal.invalid(Fault.inFile("bad-backup", why, file.toString()));
    }
}
