package io.tuoguan.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A list of notes is never cut in silence. */
class NoteTest {

    @Test
    void theLastOfTooManySaysThatThereAreMore() {
        assertThat(Note.atMost(3, notes("a", "b", "c")))
                .extracting(Note::message)
                .containsExactly("a", "b", "c");
        assertThat(Note.atMost(3, notes("a", "b", "c", "d")))
                .extracting(Note::message)
                .containsExactly("a", "b", "there are more notes than the 2 that are listed");
    }

    private static Stream<Note> notes(String... messages) {
        return Stream.of(messages).map(message -> new Note("code", "", message));
    }
}
