package io.tuoguan.valuation.domain.review;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.terms.ReviewTerms;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How serious a difference in a unit NAV is, from least to most. */
public enum Verdict {
    AGREED,
    ERROR,
    /** To be reported to the regulator. */
    REPORT,
    /** To be announced as well. */
    ANNOUNCE;

    /** Judged on the exact deviation, so 0.24996% is an error although it is shown as 0.2500%. */
    public static Verdict of(BigDecimal managerNav, BigDecimal ourNav, ReviewTerms.Steps steps) {
        BigDecimal gap = managerNav.subtract(ourNav).abs().multiply(Decimals.HUNDRED);
        if (gap.signum() == 0) {
            return AGREED;
        }
        return reaches(gap, ourNav, steps.announcePct())
                ? ANNOUNCE
                : reaches(gap, ourNav, steps.reportPct()) ? REPORT : ERROR;
    }

    private static boolean reaches(BigDecimal gap, BigDecimal ourNav, @Nullable BigDecimal stepPct) {
        return stepPct != null && gap.compareTo(ourNav.abs().multiply(stepPct)) >= 0;
    }
}
