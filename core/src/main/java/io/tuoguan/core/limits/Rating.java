package io.tuoguan.core.limits;

import io.tuoguan.core.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The domestic long-term credit scale. */
public final class Rating {

    private static final List<String> FROM_WORST = List.of(
            "D", "C", "CC", "CCC", "B-", "B", "B+", "BB-", "BB", "BB+", "BBB-", "BBB", "BBB+", "A-", "A", "A+", "AA-",
            "AA", "AA+", "AAA");

    private Rating() {}

    /** Higher is better. Empty for anything that is not on the scale, such as NR or the short-term A-1. */
    public static Optional<BigDecimal> rank(String rating) {
        // An ABS is rated AAAsf.
        int rank = FROM_WORST.indexOf(
                Names.squeeze(rating).toUpperCase(Locale.ROOT).replaceFirst("\\(?SF\\)?$", ""));
        return rank < 0 ? Optional.empty() : Optional.of(BigDecimal.valueOf(rank));
    }
}
