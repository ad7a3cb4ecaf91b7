package io.tuoguan.valuation.domain.close;

import static java.math.RoundingMode.HALF_UP;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.register.RegisterDay;
import io.tuoguan.core.terms.HolderTerms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a fund's limits turn on, besides its positions. Between trading days they stand as they were.
 *
 * @param pricedOn the day of a money fund's latest shadow pricing
 * @param redeemedPct the share of all units redeemed on each of the last trading days, the latest last
 */
public record FundFigures(
        @Nullable LocalDate pricedOn,
        @Nullable BigDecimal deviationPct,
        @Nullable BigDecimal previousDeviationPct,
        List<BigDecimal> redeemedPct,
        boolean largeRedemption,
        @Nullable BigDecimal topTenPct) {

    public static final FundFigures NONE = new FundFigures(null, null, null, List.of(), false, null);
    private static final int DAYS_KEPT = 5;

    static FundFigures at(
            Desk desk,
            boolean tradingDay,
            List<Holding> holdings,
            List<ClassFigures> classes,
            ShareClasses.Orders orders) {
        FundFigures before = desk.previous.figures();
        BigDecimal topTen = desk.register().map(RegisterDay::topTenPct).orElse(null);
        BigDecimal units = Decimals.sum(desk.previous.classes(), ClassFigures::units);
        if (!desk.terms.isMoneyFund() || !tradingDay) {
            return new FundFigures(
                    before.pricedOn,
                    before.deviationPct,
                    before.previousDeviationPct,
                    before.redeemedPct,
                    before.largeRedemption,
                    topTen);
        }
        BigDecimal redeemed = units.signum() == 0 ? BigDecimal.ZERO : Decimals.percent(orders.redeemed(), units, 12);
        HolderTerms holders = desk.terms.holders();
        return new FundFigures(
                desk.date,
                ShadowPricing.deviationPct(desk, holdings, Money.sum(classes, ClassFigures::netAssets)),
                before.deviationPct,
                Stream.concat(
                                before.redeemedPct.stream().skip(before.redeemedPct.size() < DAYS_KEPT ? 0 : 1),
                                Stream.of(redeemed))
                        .toList(),
                holders != null && holders.orders().isLarge(orders.redeemed().subtract(orders.subscribed()), units),
                topTen);
    }

    /** To 4 places, as it is reported; absent on a day without shadow pricing. */
    public @Nullable BigDecimal deviationOn(LocalDate day) {
        return deviationPct == null || !day.equals(pricedOn) ? null : deviationPct.setScale(4, HALF_UP);
    }

    /** Absent until the books have so many trading days. */
    public @Nullable BigDecimal redeemedIn(int days) {
        return redeemedPct.size() < days
                ? null
                : Decimals.sum(redeemedPct.subList(redeemedPct.size() - days, redeemedPct.size()), Function.identity());
    }
}
