package io.tuoguan.core.terms;

import io.tuoguan.core.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A fee accrued every calendar day on the previous close's net assets. It has either one yearly rate for the whole
 * fund, or a rate for each class that bears it.
 *
 * @param payment absent for a fee that is not paid monthly
 */
public record Fee(
        String name,
        Kind kind,
        @Nullable BigDecimal ratePct,
        @Nullable Map<String, BigDecimal> classRatesPct,
        @Nullable Exclusion excludes,
        @Nullable Payment payment,
        String clause) {

    /** Decides the accounts that it is booked to. */
    public enum Kind {
        MANAGEMENT,
        CUSTODY,
        SALES_SERVICE,
        ADVISORY,
        OTHER
    }

    /** Holdings that are left out of the base, so that holders are not charged twice. */
    public enum Exclusion {
        MANAGER_FUNDS,
        CUSTODIAN_FUNDS,
        TARGET_ETF
    }

    /** What lets the custodian pay. */
    public enum Trigger {
        AUTOMATIC,
        ONCE_AGREED,
        ON_INSTRUCTION
    }

    /** A month's fee is due within so many working days of the next month. */
    public record Payment(int withinWorkingDays, Trigger trigger, String clause) {}

    /** Rounded day by day, so that a weekend's three days match the manager's books to the fen. */
    public static Money forOneDay(Money base, BigDecimal yearlyRatePct, LocalDate day) {
        return base.atLeastZero().timesRatio(yearlyRatePct, BigDecimal.valueOf(100L * day.lengthOfYear()));
    }
}
