package io.tuoguan.core.intake;

import io.tuoguan.core.Note;
import java.util.List;

/** A file as one of our own tables, and what its sender should know. */
public final class Translation {
    private final byte[] table;
    private final List<Note> notes;

    public Translation(byte[] table, List<Note> notes) {
        this.table = table;
        this.notes = notes;
    }

    public byte[] table() {
        return table;
    }

    public List<Note> notes() {
        return notes;
    }
}
