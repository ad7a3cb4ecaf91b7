package io.tuoguan.core.intake;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.sheet.Ceilings;
import io.tuoguan.core.sheet.ZipParts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * A file that can be read more than once, whether it is on disk, in memory or in a zip. {@code path} may name folders,
 * with slashes.
 */
public record Arrival(String path, Opener opener) {
    private static final int MOST_FILES = 20_000;
    private static final int MOST_NESTED = 3;

    /** What Office, macOS and Windows leave beside a file. */
    private static final Pattern LITTER =
            Pattern.compile("(.*/)?(\\.[^/.]|~\\$|__MACOSX/|Thumbs\\.db|desktop\\.ini).*");

    /** A file that is still being copied or downloaded, or one that only says that another is complete. */
    private static final Pattern NO_DATA =
            Pattern.compile("(?i).*(\\.(te?mp|part|partial|filepart|crdownload|download|uploading|swp|ok|done|flg)|~)");

    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Arrival of(String path, byte[] bytes) {
        return new Arrival(path, () -> new ByteArrayInputStream(bytes));
    }
    /** The file, or all that are in the folder. */
    public static List<Arrival> at(Path place) throws IOException {
        if (!Files.exists(place)) {
            throw Refusal.invalid(Fault.inFile("missing-file", say("core.file.missing"), place.toString()));
        }
        Path root = place.toRealPath();
        if (!Files.isDirectory(root)) {
            return List.of(new Arrival(String.valueOf(place.getFileName()), () -> Files.newInputStream(root)));
        }
        try (Stream<Path> files = Files.walk(root)) {
            List<Arrival> found = files.filter(Files::isRegularFile)
                    .filter(file -> !isPassedOver(root.relativize(file).toString()))
                    .limit(MOST_FILES + 1L)
                    .sorted()
                    .map(file -> new Arrival(
                            root.getFileName() + "/" + root.relativize(file), () -> Files.newInputStream(file)))
                    .toList();
            Ceilings.check(place.toString(), found.size(), MOST_FILES, "files");
            return found;
        }
    }

    /** Whether a file at this path within a folder or a zip is no input. */
    public static boolean isPassedOver(String path) {
        return LITTER.matcher(path).matches() || NO_DATA.matcher(path).matches();
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public byte[] start(int length) throws IOException {
        try (InputStream in = opener.open()) {
            return in.readNBytes(length);
        }
    }

    public byte[] bytes() throws IOException {
        long size = 0;
        try (InputStream in = opener.open()) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                Ceilings.check(path, size, Ceilings.BYTES, "bytes");
            }
        }
        byte[] bytes = new byte[(int) size];
        try (InputStream in = opener.open()) {
            in.readNBytes(bytes, 0, bytes.length);
        }
        return bytes;
    }
    /** Returns the files in it if it is a zip and not a workbook, and otherwise the file itself. */
    public List<Arrival> unpacked() {
        List<Arrival> found = new ArrayList<>();
        try {
            unpack(found, 0, new long[1]);
        } catch (IOException e) {
            throw Refusal.invalid(Fault.inFile("unreadable-file", e.toString(), path));
        }
        return found;
    }

    private void unpack(List<Arrival> found, int depth, long[] held) throws IOException {
        if (!Arrays.equals(start(2), new byte[] {'P', 'K'})) {
            found.add(this);
            return;
        }
        byte[] bytes = bytes();
        ZipFile zip;
        try {
            // Windows writes names in GBK, and marks those that are UTF-8. It is all in memory, so there is nothing to
            // close.
            zip = ZipFile.builder().setByteArray(bytes).setCharset("GB18030").get();
        } catch (IOException | RuntimeException e) {
            throw Refusal.invalid(Fault.inFile("unreadable-workbook", say("core.file.damaged-zip"), path));
        }
        if (zip.getEntry("[Content_Types].xml") != null) {
            found.add(this);
            return;
        }
        Ceilings.check(path, depth + 1L, MOST_NESTED, say("core.limit.nested-zips"));
        held[0] += bytes.length;
        Ceilings.check(path, held[0], 2L * Ceilings.BYTES, say("core.limit.nested-zip-bytes"));
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        Ceilings.check(path, (long) found.size() + entries.size(), MOST_FILES, "files");
        Ceilings.check(
                path,
                entries.stream()
                        .mapToLong(entry -> Math.min(Ceilings.UNPACKED_IN_ALL + 1, entry.getSize()))
                        .sum(),
                Ceilings.UNPACKED_IN_ALL,
                say("core.limit.unpacked-bytes"));
        for (ZipArchiveEntry entry : entries) {
            if (!entry.isDirectory() && !isPassedOver(entry.getName())) {
                new Arrival(path + "/" + entry.getName(), () -> new Verified(ZipParts.open(path, zip, entry), entry))
                        .unpack(found, depth + 1, held);
            }
        }
    }
    /** Fails at its end if it is not what the zip says that it is. */
    private static final class Verified extends CheckedInputStream {
        private final ZipArchiveEntry entry;
        private long size;

        Verified(InputStream in, ZipArchiveEntry entry) {
            super(in, new CRC32());
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int from, int length) throws IOException {
            int read = super.read(buffer, from, length);
            size += Math.max(0, read);
            if (size > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
                throw new ZipException(say("core.file.damaged-in-zip"));
            }
            return read;
        }
    }
}
