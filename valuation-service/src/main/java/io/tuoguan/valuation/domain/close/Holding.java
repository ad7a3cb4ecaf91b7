package io.tuoguan.valuation.domain.close;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Money;
import io.tuoguan.core.table.Figures;
import io.tuoguan.core.terms.PriceType;
import io.tuoguan.valuation.domain.input.Security;
import io.tuoguan.valuation.domain.input.SecurityKind;
import io.tuoguan.valuation.domain.ledger.SecurityAccounts;
import java.math.BigDecimal;

/**
 * A security held at the end of a day.
 *
 * @param cost without interest or fees
 * @param value with the accrued coupon
 */
public record Holding(
        String security,
        String name,
        SecurityKind kind,
        String market,
        BigDecimal quantity,
        Money cost,
        Money accruedCoupon,
        Money value,
        Quote quote) {

    public static Holding of(Security security, BigDecimal quantity, Money cost, Money accruedCoupon, Quote quote) {
        Money priced = Money.round(quantity.multiply(quote.price()).multiply(quote.rate()));
        Money value = quote.type() == PriceType.CLEAN_PRICE ? priced.plus(accruedCoupon) : priced;
        return new Holding(
                security.security(),
                security.name(),
                security.kind(),
                security.market(),
                quantity,
                cost,
                accruedCoupon,
                value,
                quote);
    }

    /** 估值增值. */
    public Money unrealisedGain() {
        return value.minus(cost).minus(accruedCoupon);
    }

    public SecurityAccounts accounts() {
        return SecurityAccounts.of(security, kind);
    }

    public String working() {
        String rate = quote.currency().equals(Figures.YUAN)
                ? ""
                : " × " + quote.rate().toPlainString();
        String coupon = quote.type() == PriceType.CLEAN_PRICE ? " + 应计利息 " + accruedCoupon : "";
        return "市值 round(%s × %s%s)%s = %s; 估值增值 %s − 成本 %s%s = %s"
                .formatted(
                        Decimals.plain(quantity),
                        quote.price().toPlainString(),
                        rate,
                        coupon,
                        value,
                        value,
                        cost,
                        accruedCoupon.isZero() ? "" : " − 应计利息 " + accruedCoupon,
                        unrealisedGain());
    }
}
