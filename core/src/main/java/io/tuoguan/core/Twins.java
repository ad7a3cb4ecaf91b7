package io.tuoguan.core;

import static io.tuoguan.core.message.Messages.say;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Finds the rows of a file that have the key of an earlier one. It keeps each row's place and not its key, since a map
 * of a million keys would take more room than the rows do.
 */
public final class Twins {

    /** Spreads the hashes of keys that differ only in their last digits (Fibonacci hashing). */
    private static final int SPREAD = 0x9E3779B9;

    private Twins() {}

    /** The first row of each key, in order. {@code onTwin} is given that row and each later one with its key. */
    public static <T> List<T> firsts(List<T> rows, Function<T, String> key, BiConsumer<T, T> onTwin) {
        int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(rows.size());
        // A slot holds a row's place in the result plus one, so that 0 is an empty slot.
        int[] slots = new int[1 << bits];
        int[] hashes = new int[rows.size()];
        List<T> firsts = new ArrayList<>(rows.size());
        for (T row : rows) {
            String own = key.apply(row);
            int hash = own.hashCode();
            int slot = (hash * SPREAD) >>> (Integer.SIZE - bits);
            while (slots[slot] != 0
                    && !(hashes[slots[slot] - 1] == hash
                            && key.apply(firsts.get(slots[slot] - 1)).equals(own))) {
                slot = (slot + 1) & (slots.length - 1);
            }
            if (slots[slot] == 0) {
                hashes[firsts.size()] = hash;
                firsts.add(row);
                slots[slot] = firsts.size();
            } else {
                onTwin.accept(firsts.get(slots[slot] - 1), row);
            }
        }
        return firsts;
    }

    /** Tells the sender of rows that repeat an earlier row's reference and content, and so were taken only once. */
    public static <T> List<Note> noteOf(List<T> rows, Function<T, String> reference, ToIntFunction<T> rowNumber) {
        IntSummaryStatistics repeats = new IntSummaryStatistics();
        firsts(
                rows,
                reference,
                (first, twin) -> repeats.accept(Math.max(rowNumber.applyAsInt(first), rowNumber.applyAsInt(twin))));
        return repeats.getCount() == 0
                ? List.of()
                : List.of(new Note(
                        "repeated-row",
                        say("core.row", repeats.getMin()),
                        say("core.rows.repeated", repeats.getCount())));
    }
}
