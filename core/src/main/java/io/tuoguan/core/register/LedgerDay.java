package io.tuoguan.core.register;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A closed day, as far as the register needs it. It is stored as JSON, so its components' names are a stored format.
 *
 * @param unpaidIncome a money fund's, of all classes
 * @param deviationPct a money fund's at its latest shadow pricing
 * @param liquidPct a money fund's assets that are cash within five trading days
 */
public record LedgerDay(
        LocalDate date,
        List<ClassDay> classes,
        Money unpaidIncome,
        List<Payable> payables,
        @Nullable BigDecimal deviationPct,
        @Nullable BigDecimal liquidPct,
        @Nullable BigDecimal topTenPct,
        int version,
        List<RegisterRequest.Accrual> accruals,
        @Nullable SidePocket sidePocket) {

    /** Its holders are those of the day that it was frozen on. */
    public record SidePocket(LocalDate frozenOn, Money paidOut) {}

    /** A first version, without a side pocket. Only a restated day brings its accruals. */
    public LedgerDay(
            LocalDate date,
            List<ClassDay> classes,
            Money unpaidIncome,
            List<Payable> payables,
            @Nullable BigDecimal deviationPct,
            @Nullable BigDecimal liquidPct,
            @Nullable BigDecimal topTenPct) {
        this(date, classes, unpaidIncome, payables, deviationPct, liquidPct, topTenPct, 1, List.of(), null);
    }

    /** The NAVs are absent while the class has no units. */
    public record ClassDay(
            String shareClass,
            BigDecimal units,
            Money netAssets,
            @Nullable BigDecimal nav,
            @Nullable BigDecimal cumulativeNav,
            Money distributable) {}

    /** The part of a fee that waits for lots to leave. */
    public record Payable(String fee, Money amount) {}

    public Optional<ClassDay> shareClass(String code) {
        return classes.stream().filter(each -> each.shareClass().equals(code)).findFirst();
    }

    public BigDecimal units() {
        return Decimals.sum(classes, ClassDay::units);
    }
}
