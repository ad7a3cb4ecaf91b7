package io.tuoguan.console.view;

import io.tuoguan.client.Slice;
import java.util.List;
import java.util.function.Function;

/**
 * A list that is too long to load. A page holds one part of it, and an export reads every part in turn.
 *
 * @param name tells its cursor in the address from that of another list on the page
 * @param reader fetches the part that starts at a cursor, which is empty for the first
 */
public record LongList<T>(String name, Slice<T> part, Function<String, Slice<T>> reader) {

    /** Fetches the part that the address names. */
    public static <T> LongList<T> at(FormValues query, String name, Function<String, Slice<T>> reader) {
        return new LongList<>(name, reader.apply(query.text(cursorName(name))), reader);
    }

    /** Those of the part that is shown. */
    public List<T> items() {
        return part.items();
    }

    /** The list in which each item is replaced by several, or by none. */
    public <R> LongList<R> expanded(Function<T, List<R>> rows) {
        Function<Slice<T>, Slice<R>> expand = slice -> new Slice<>(
                slice.items().stream()
                        .flatMap(item -> rows.apply(item).stream())
                        .toList(),
                slice.next());
        return new LongList<>(name, expand.apply(part), reader.andThen(expand));
    }

    Link from(String cursor, Link here) {
        return here.with(cursorName(name), cursor);
    }

    boolean isAtStart(Link here) {
        return here.value(cursorName(name)).isEmpty();
    }

    private static String cursorName(String name) {
        return "cursor-" + name;
    }
}
