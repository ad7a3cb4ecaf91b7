package io.tuoguan.core.sheet;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Opens the files in a zip or a workbook. */
public final class ZipParts {

    /**
     * The numbers of Zstandard (two) and XZ in a zip. The first would hand a user's file to native code, and the second
     * lets the file say how much memory to take.
     */
    private static final Set<Integer> REFUSED_METHODS = Set.of(20, 93, 95);

    private ZipParts() {}

    /** {@code file} is the name to cite in a refusal. */
    public static InputStream open(String file, ZipFile zip, ZipArchiveEntry part) throws IOException {
        if (REFUSED_METHODS.contains(part.getMethod())) {
            throw Refusal.invalid(Fault.inFile("unreadable-file", say("core.file.zip-method", part.getName()), file));
        }
        return zip.getInputStream(part);
    }
}
