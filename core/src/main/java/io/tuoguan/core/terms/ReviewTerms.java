package io.tuoguan.core.terms;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How a difference in the unit NAV is graded, and what happens when the parties cannot agree. */
public record ReviewTerms(Steps steps, Dispute dispute) {

    /**
     * The steps of deviation, in percent of our NAV.
     *
     * @param reportPct the deviation from which the regulator is told, where the agreement has that step
     * @param announcePct the deviation from which the error is announced
     */
    public record Steps(
            @Nullable BigDecimal reportPct, @Nullable BigDecimal announcePct, String clause) {}

    /** The manager's figure is the one published. */
    public record Dispute(String clause) {}
}
