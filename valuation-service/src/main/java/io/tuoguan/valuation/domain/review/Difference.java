package io.tuoguan.valuation.domain.review;

import io.tuoguan.core.Money;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line on which the manager's table and ours differ.
 *
 * @param account the four-digit account
 * @param line the security or account
 * @param row in the manager's table
 */
public record Difference(
        String account, String line, String name, @Nullable Integer row, List<Part> parts) {

    public enum Cause {
        PRICE,
        RATE,
        QUANTITY,
        COST,
        ACCRUAL,
        /** Another amount on an account that does not accrue. */
        BALANCE,
        MISSING_IN_MANAGER,
        MISSING_IN_OURS,
        /** A figure of the manager's that does not follow from its own other figures. */
        ARITHMETIC
    }

    /**
     * One cause, with the figure that each side has.
     *
     * @param effect on net assets: the manager's less ours
     */
    public record Part(Cause cause, BigDecimal manager, BigDecimal ours, Money effect) {}

    public Money effect() {
        return Money.sum(parts, Part::effect);
    }

    /** The part with the largest effect. Bad arithmetic is the cause only when nothing else differs. */
    public Cause cause() {
        return Collections.max(
                        parts,
                        Comparator.comparing((Part part) -> part.cause() != Cause.ARITHMETIC)
                                .thenComparing(part -> part.effect().abs()))
                .cause();
    }
}
