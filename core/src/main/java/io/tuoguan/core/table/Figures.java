package io.tuoguan.core.table;

import io.tuoguan.core.Money;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The numbers on one row of a 估值表. A blank amount is 0; any other blank or 0 is absent.
 *
 * @param currency of the price, {@code CNY} unless the table says otherwise
 * @param costShare of net assets, as written: a fraction or percentage points
 */
public record Figures(
        String currency,
        @Nullable BigDecimal rate,
        @Nullable BigDecimal quantity,
        @Nullable BigDecimal unitCost,
        @Nullable BigDecimal foreignCost,
        Money cost,
        @Nullable BigDecimal costShare,
        @Nullable BigDecimal price,
        @Nullable BigDecimal foreignValue,
        Money value,
        @Nullable BigDecimal valueShare,
        @Nullable BigDecimal gain) {

    public static final String YUAN = "CNY";

    boolean showsGain() {
        return !value.equals(cost);
    }
}
