package io.tuoguan.core.terms;

import io.tuoguan.core.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A fee accrued every calendar day on the previous close's net assets. It has one yearly rate for the whole
 * fund, a rate for each class that bears it, or a yearly amount.
 *
 * @param payment absent for a fee that is not paid monthly
 */
public record Fee(
        String name,
        Kind kind,
        @Nullable BigDecimal ratePct,
        @Nullable Map<String, BigDecimal> classRatesPct,
        @Nullable BigDecimal yearlyAmount,
        @Nullable Exclusion excludes,
        @Nullable Payment payment,
        @Nullable Floating floating,
        @Nullable Refund refund,
        String clause) {

    /** Decides the accounts that it is booked to. */
    public enum Kind {
        MANAGEMENT,
        CUSTODY,
        SALES_SERVICE,
        ADVISORY,
        OTHER,
        /** A cost that is spread over its year, and may be paid ahead of that (预提费用). */
        PROVISION
    }

    /** Holdings that are left out of the base, so that holders are not charged twice. */
    public enum Exclusion {
        MANAGER_FUNDS,
        CUSTODIAN_FUNDS,
        TARGET_ETF,
        /** All but the shares held in Hong Kong, for Stock Connect's portfolio fee. */
        ALL_BUT_HONG_KONG
    }

    /** What lets the custodian pay. */
    public enum Trigger {
        AUTOMATIC,
        ONCE_AGREED,
        ON_INSTRUCTION
    }

    /** A month's fee is due within so many working days of the next month. */
    public record Payment(int withinWorkingDays, Trigger trigger, String clause) {}

    /**
     * Makes the fee contingent (或有管理费): it is settled lot by lot, by the lot's return against the benchmark's.
     *
     * @param refundUnderPct it is refunded from so many points under the benchmark
     * @param excessOverPct beyond so many points over it, the excess fee (超额管理费) is taken as well
     * @param earnedFee the id of the fee under which what the manager has earned is paid
     */
    public record Floating(
            int fromDays,
            BigDecimal refundUnderPct,
            BigDecimal excessOverPct,
            BigDecimal excessRatePct,
            String earnedFee,
            String clause) {}

    /** The fee goes back to the holder: all of it on direct sales, and otherwise what accrues after so many days. */
    public record Refund(boolean directSales, int afterDays, String clause) {}

    /** Rounded day by day, so that a weekend's three days match the manager's books to the fen. */
    public static Money forOneDay(Money base, BigDecimal yearlyRatePct, LocalDate day) {
        return base.atLeastZero().timesRatio(yearlyRatePct, BigDecimal.valueOf(100L * day.lengthOfYear()));
    }
}
