package io.tuoguan.instruction.domain.statement;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Note;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One page of a camt.053 statement that the bank sends in several. Pages belong together if they have one id, or, since
 * some banks give each page its own, if their balances are of one day.
 */
public record StatementPage(String id, LocalDate date, int number, boolean last) {
    private static final int MOST_NAMED = 20;

    /** Names the pages of this one's statement that are not among those {@code received}, which include this one. */
    public List<Note> missing(List<StatementPage> received) {
        List<StatementPage> own = received.stream()
                .filter(page -> page.date.equals(date) || (!id.isEmpty() && page.id.equals(id)))
                .toList();
        Set<Integer> numbers = own.stream().map(StatementPage::number).collect(Collectors.toSet());
        int highest = numbers.stream().reduce(number, Math::max);
        String gaps = IntStream.range(1, highest)
                .filter(page -> !numbers.contains(page))
                .limit(MOST_NAMED)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(", "));
        List<Note> notes = new ArrayList<>();
        if (!gaps.isEmpty()) {
            notes.add(new Note("missing-page", id, say("instruction.camt.missing-pages", date, gaps)));
        }
        if (own.stream().noneMatch(StatementPage::last)) {
            notes.add(new Note("missing-page", id, say("instruction.camt.no-last-page", date, highest)));
        }
        return notes;
    }
}
