package io.tuoguan.bench.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A small file system in memory, which can be filled without harm to anything else. It is mounted in a namespace of its
 * own, which needs no privilege, and it goes with the last process that uses it.
 */
final class ScratchDisk implements Closeable {

    private static final int MEBIBYTE = 1 << 20;

    private final Path mount;
    private final int mebibytes;

    /** It keeps the namespace, until its input is closed. */
    private final Process keeper;

    ScratchDisk(Path mount, int mebibytes) throws IOException {
        this.mount = Files.createDirectories(mount);
        this.mebibytes = mebibytes;
        String script = "mount -t tmpfs -o size=\"$1\"m scratch \"$0\" && echo mounted && exec cat";
        this.keeper = new ProcessBuilder("unshare", "-Urm", "sh", "-c", script, mount.toString(), "" + mebibytes)
                .redirectErrorStream(true)
                .start();
        String said = new BufferedReader(new InputStreamReader(keeper.getInputStream(), UTF_8)).readLine();
        if (!"mounted".equals(said)) {
            throw new IOException("the scratch disk needs Linux's user namespaces (unshare -Urm): " + said);
        }
    }

    /** A path on the disk, as a {@link #command} sees it. */
    String inside(String name) {
        return mount.resolve(name).toString();
    }

    /** Has a command see the disk. It runs as a user other than root, as PostgreSQL insists. */
    List<String> command(String... words) {
        return Stream.concat(
                        Stream.of("nsenter", "-t", "" + keeper.pid(), "-U", "-m", "--preserve-credentials"),
                        Stream.concat(Stream.of("unshare", "-U"), Stream.of(words)))
                .toList();
    }

    /** Writes until there is no room, and never more than the disk's own size. */
    void fill() throws IOException {
        byte[] zeros = new byte[MEBIBYTE];
        try (OutputStream ballast = Files.newOutputStream(ballast())) {
            for (int written = 0; written <= mebibytes; written++) {
                try {
                    ballast.write(zeros);
                } catch (IOException full) {
                    if (ballast().toFile().getUsableSpace() >= MEBIBYTE) {
                        throw full;
                    }
                    return;
                }
            }
        }
        throw new IOException("the scratch disk did not fill");
    }

    void free() throws IOException {
        Files.deleteIfExists(ballast());
    }

    @Override
    public void close() {
        keeper.destroyForcibly();
    }

    /** Through the keeper's view of the files, so that without the keeper there is no such path. */
    private Path ballast() {
        return Path.of("/proc/" + keeper.pid() + "/root" + inside("ballast"));
    }
}
