package io.tuoguan.local;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where a local stack keeps its database, its key and its logs. A folder that we make is its owner's alone. */
public record DataFolder(Path path) {

    private static final String REGISTER_KEY = "register-key";

    public static DataFolder at(Path path) throws IOException {
        Path folder = path.toAbsolutePath().normalize();
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        return new DataFolder(folder);
    }

    /** Holds the keys to holders' ID numbers, one to a line. The first encrypts. */
    public Path registerKeyFile() {
        return resolve(REGISTER_KEY);
    }

    /** The content of {@link #registerKeyFile}, which is made when a stack first starts. */
    public Optional<String> registerKey() throws IOException {
        return Files.exists(resolve(REGISTER_KEY))
                ? Optional.of(Files.readString(resolve(REGISTER_KEY)).strip())
                : Optional.empty();
    }

    /** The register key, which is made now if the folder has none. */
    public String ensureRegisterKey() throws IOException {
        return secret(REGISTER_KEY, DataFolder::newRegisterKey);
    }

    /** Puts a new key before the others. It is on the disk before any service can encrypt with it. */
    public void addRegisterKey() throws IOException {
        ensureRegisterKey();
        try (FileChannel guard =
                FileChannel.open(resolve("secrets.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            guard.lock();
            String keys = newRegisterKey() + "\n" + registerKey().orElseThrow() + "\n";
            Path written =
                    Files.writeString(Files.createTempFile(path, REGISTER_KEY, ""), keys, StandardOpenOption.SYNC);
            Files.move(written, registerKeyFile(), StandardCopyOption.ATOMIC_MOVE);
            try (FileChannel folder = FileChannel.open(path)) {
                folder.force(true);
            }
        }
    }

    private static String newRegisterKey() {
        byte[] bytes = new byte[32];
        new SecureRandom().nextBytes(bytes);
        return Base64.getEncoder().encodeToString(bytes);
    }

    /** In place of any that it has, which is of no use to the databases that were restored. */
    public void keepRegisterKey(String key) throws IOException {
        if (registerKey().filter(other -> !other.equals(key)).isPresent()) {
            Files.move(resolve(REGISTER_KEY), resolve(REGISTER_KEY + ".replaced"));
        }
        secret(REGISTER_KEY, () -> key);
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** The file's content, which {@code maker} gives the first time. Of two that race, both get the same. */
    public String secret(String name, Supplier<String> maker) throws IOException {
        Path file = resolve(name);
        try (FileChannel guard =
                FileChannel.open(resolve("secrets.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            guard.lock();
            if (!Files.exists(file)) {
                // A temporary file is readable by its owner only.
                Files.move(
                        Files.writeString(Files.createTempFile(path, name, ""), maker.get()),
                        file,
                        StandardCopyOption.ATOMIC_MOVE);
            }
        }
        return Files.readString(file).strip();
    }

    /** Keeps a second stack out until the channel is closed, or this process ends. */
    public FileChannel claim() throws IOException {
        FileChannel channel =
                FileChannel.open(resolve("stack.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new IOException("another stack is running on " + path + "; stop it, or give this one its own --data");
        }
        return channel;
    }

    /** Stops what an earlier stack left running here when it was killed. */
    public void stopLeftovers() throws IOException {
        // The services first, since PostgreSQL waits for their connections to end.
        try (Stream<Path> files = Files.list(path)) {
            for (Path pidFile :
                    files.filter(file -> file.toString().endsWith(".pid")).toList()) {
                stopLeftover(pidFile);
            }
        }
        stopLeftover(resolve("postgres/postmaster.pid"));
    }

    private void stopLeftover(Path pidFile) throws IOException {
        process(pidFile).ifPresent(Processes::stop);
    }

    /** The number may have gone to another process since, so only one with this folder in its command line is ours. */
    Optional<ProcessHandle> process(Path pidFile) throws IOException {
        return !Files.exists(pidFile)
                ? Optional.empty()
                : Files.readAllLines(pidFile).stream()
                        .limit(1)
                        .filter(line -> line.matches("\\d{1,10}"))
                        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                        .filter(process ->
                                process.info().commandLine().orElse("").contains(path.toString()))
                        .findFirst();
    }

    public void delete() throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
