package io.tuoguan.valuation.domain.review;

import io.tuoguan.core.Decimals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A money fund's income per 10,000 units and 7-day yield, on both sides. */
public record IncomeReview(
        BigDecimal managerPer10k,
        BigDecimal per10k,
        @Nullable BigDecimal managerYieldPct,
        @Nullable BigDecimal yieldPct) {

    /** A yield is compared only where both sides have one. */
    boolean agrees() {
        return Decimals.same(managerPer10k, per10k)
                && (managerYieldPct == null || yieldPct == null || Decimals.same(managerYieldPct, yieldPct));
    }
}
