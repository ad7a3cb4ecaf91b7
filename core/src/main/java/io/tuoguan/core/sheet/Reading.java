package io.tuoguan.core.sheet;

import io.tuoguan.core.Note;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The reading of one file that has just arrived: what its sender says about it, and what the sender should be told.
 *
 * <p>A file passes through several readers, and each service has its own. So a reading is not handed from one to the
 * next. It is in force {@link #during} some work, and every table of that file that the work opens follows it. A file
 * that is read outside its reading was accepted earlier, and its columns and totals are not questioned again.
 */
public final class Reading {

    private static final int MOST_NOTES = 200;
    private static final ThreadLocal<Reading> IN_FORCE = new ThreadLocal<>();

    private final String file;
    private final ReadSettings settings;
    private final Set<Note> notes = new LinkedHashSet<>();

    /** The sheets that were opened last. Several readers open the same file, and memory may be needed in between. */
    private SoftReference<Map.Entry<byte[], List<Sheet>>> opened = new SoftReference<>(null);

    public Reading(String file, ReadSettings settings) {
        this.file = file;
        this.settings = settings;
    }

    /** Runs the work on this thread, with this reading in force. */
    public <T> T during(Supplier<T> work) {
        Reading outer = IN_FORCE.get();
        IN_FORCE.set(this);
        try {
            return work.get();
        } finally {
            if (outer == null) {
                IN_FORCE.remove();
            } else {
                IN_FORCE.set(outer);
            }
        }
    }

    /** The columns, rows and sheets that were left out, and the units that were applied. */
    public synchronized List<Note> notes() {
        return Note.atMost(MOST_NOTES, notes.stream());
    }

    /** The reading in force, if it is of this file. A kept file's name may have gained a prefix. */
    static Optional<Reading> of(String file) {
        return Optional.ofNullable(IN_FORCE.get()).filter(reading -> file.endsWith(reading.file));
    }

    /** Its settings if it is of this file, and otherwise none. */
    public ReadSettings settingsFor(String name) {
        return name.endsWith(file) ? settings : ReadSettings.NONE;
    }

    static ReadSettings settingsOf(String file) {
        return of(file).map(reading -> reading.settings).orElse(ReadSettings.NONE);
    }

    static void note(String file, String code, @Nullable String subject, String message) {
        of(file).ifPresent(reading -> reading.add(new Note(code, subject == null ? reading.file : subject, message)));
    }

    synchronized List<Sheet> sheetsOf(byte[] bytes, Supplier<List<Sheet>> open) {
        Map.Entry<byte[], List<Sheet>> last = opened.get();
        if (last != null && Arrays.equals(last.getKey(), bytes)) {
            return last.getValue();
        }
        opened.clear();
        List<Sheet> sheets = open.get();
        opened = new SoftReference<>(Map.entry(bytes, sheets));
        return sheets;
    }

    private synchronized void add(Note note) {
        if (notes.size() <= MOST_NOTES) {
            notes.add(note);
        }
    }
}
