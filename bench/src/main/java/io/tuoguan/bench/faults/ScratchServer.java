package io.tuoguan.bench.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tuoguan.cli.local.ServiceProcess;
import io.tuoguan.cli.local.Waiting;
import io.tuoguan.local.DataFolder;
import io.tuoguan.local.Database;
import io.tuoguan.local.EmbeddedServer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The bundled PostgreSQL on a {@link ScratchDisk}. Its faults come one at a time, and each ends with it up again. */
final class ScratchServer implements Closeable {

    private static final Duration START_WITHIN = Duration.ofMinutes(2);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(200);
    private static final Duration LONGEST_FULL = Duration.ofSeconds(10);

    private final ScratchDisk disk;
    private final Path log;
    private final Database admin;
    private final List<String> command;
    private volatile Process process;
    private volatile boolean closed;

    /** The local stack's own server makes the data folder, which is then copied to the disk. */
    ScratchServer(DataFolder folder, ScratchDisk disk) throws IOException {
        this.disk = disk;
        this.log = folder.resolve("postgres.log");
        int port = ServiceProcess.freePort();
        Path made = folder.resolve("postgres");
        String program;
        try (EmbeddedServer first = EmbeddedServer.start(folder)) {
            long pid = Long.parseLong(
                    Files.readAllLines(made.resolve("postmaster.pid")).get(0).strip());
            program = ProcessHandle.of(pid)
                    .flatMap(server -> server.info().command())
                    .orElseThrow();
            this.admin = new Database(
                    "127.0.0.1:" + port,
                    "postgres",
                    "",
                    first.admin().user(),
                    first.admin().password());
        }
        if (run(disk.command("cp", "-a", made.toString(), disk.inside("data")))
                        .onExit()
                        .join()
                        .exitValue()
                != 0) {
            throw new IOException("PostgreSQL's files were not copied to the scratch disk; see " + log);
        }
        this.command = disk.command(
                program,
                "-D",
                disk.inside("data"),
                "--port=" + port,
                "--listen_addresses=127.0.0.1",
                "--unix_socket_directories=",
                "--max_connections=300",
                "--min_wal_size=32MB",
                "--max_wal_size=64MB",
                "--lc_messages=C");
        this.process = run(command);
        awaitUp();
    }

    Database admin() {
        return admin;
    }

    int port() {
        return Integer.parseInt(admin.server().substring(admin.server().indexOf(':') + 1));
    }

    /** Kills all of its processes without warning, so that it must recover from its log. */
    synchronized void crash() throws IOException {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        awaitUp();
    }

    /** Keeps the disk full until a second after the first write is refused, and returns how many were. */
    synchronized long runOutOfSpace() throws IOException {
        long before = Files.size(log);
        try {
            disk.fill();
            Instant last = Instant.now().plus(LONGEST_FULL);
            while (refusalsSince(before) == 0 && Instant.now().isBefore(last)) {
                Waiting.pause(BETWEEN_LOOKS);
            }
            Waiting.pause(Duration.ofSeconds(1));
        } finally {
            disk.free();
        }
        awaitUp();
        return refusalsSince(before);
    }

    /** It is asked to end at once, which lets it give back its shared memory. */
    @Override
    public void close() throws IOException {
        closed = true;
        run(List.of("sh", "-c", "kill -QUIT " + process.pid())).onExit().join();
        process.onExit().join();
    }

    private long refusalsSince(long position) throws IOException {
        try (InputStream lines = Files.newInputStream(log)) {
            lines.skipNBytes(position);
            return new String(lines.readAllBytes(), ISO_8859_1)
                    .lines()
                    .filter(line -> line.contains("No space left on device"))
                    .count();
        }
    }

    /** Starts it again if it has ended, as it does when there is no room for its log. */
    private void awaitUp() throws IOException {
        Instant last = Instant.now().plus(START_WITHIN);
        while (!answers()) {
            if (closed || Instant.now().isAfter(last)) {
                throw new IOException("PostgreSQL did not start; see " + log);
            }
            if (!process.isAlive()) {
                process = run(command);
            }
            Waiting.pause(BETWEEN_LOOKS);
        }
    }

    private boolean answers() {
        try (Connection connection = admin.connect()) {
            return !connection.isClosed();
        } catch (SQLException notYet) {
            return false;
        }
    }

    private Process run(List<String> words) throws IOException {
        return new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
    }
}
