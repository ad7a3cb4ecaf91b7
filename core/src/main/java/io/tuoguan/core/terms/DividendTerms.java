package io.tuoguan.core.terms;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a dividend plan (收益分配方案) must meet. A term that is absent is not checked. */
public record DividendTerms(
        Cited distributable,
        Cited perClass,
        Methods methods,
        @Nullable Cited notBelowPar,
        @Nullable PerYear perYear,
        @Nullable LeastShare leastShare,
        @Nullable Payment payment,
        @Nullable Cited mainPocketOnly) {

    public enum Method {
        CASH,
        REINVEST
    }

    /** With {@code inheritLocks}, reinvested units are locked as long as the units that earned them. */
    public record Methods(List<Method> allowed, boolean inheritLocks, String clause) {}

    public record PerYear(int most, String clause) {}

    public record LeastShare(BigDecimal pct, String clause) {}

    public record Payment(int withinWorkingDays, String clause) {}
}
