package io.tuoguan.core;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Splits an amount among classes in proportion to their bases, losing no fen. */
public final class Apportionment {

    private Apportionment() {}

    /** Each gets {@code round(amount × base ÷ all bases)}, and the first of the largest gets what remains. */
    public static Map<String, Money> split(Money amount, SortedMap<String, Money> bases) {
        Money all = Money.sum(bases.values(), Function.identity());
        String largest =
                Collections.max(bases.entrySet(), Map.Entry.comparingByValue()).getKey();
        Map<String, Money> parts = new TreeMap<>();
        bases.forEach((code, base) -> {
            if (!code.equals(largest)) {
                parts.put(code, all.isZero() ? Money.ZERO : amount.timesRatio(base.yuan(), all.yuan()));
            }
        });
        parts.put(largest, amount.minus(Money.sum(parts.values(), Function.identity())));
        return parts;
    }
}
