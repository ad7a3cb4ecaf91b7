package io.tuoguan.core;

import static io.tuoguan.core.message.Messages.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Something to look at that stops nothing, such as a price of an earlier day. */
public record Note(String code, String subject, String message) {

    /** Keeps at most that many notes. Where there are more, the last one says so. */
    public static List<Note> atMost(int most, Stream<Note> notes) {
        List<Note> kept = new ArrayList<>(notes.limit(most + 1L).toList());
        if (kept.size() > most) {
            kept.subList(most - 1, kept.size()).clear();
            kept.add(new Note("more-notes", "", say("core.more-notes", most - 1)));
        }
        return List.copyOf(kept);
    }
}
