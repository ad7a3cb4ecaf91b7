package io.tuoguan.core.table;

import io.tuoguan.core.Money;
import java.math.BigDecimal;

/**
 * A stock, bond or fund in a 估值表, with its cost, gain and interest lines brought together.
 *
 * @param line the line that gives its quantity and price
 * @param value without {@code interest}
 */
public record TablePosition(
        TableLine line, String security, BigDecimal quantity, Money cost, Money value, Money interest) {

    public Money fullValue() {
        return value.plus(interest);
    }

    TablePosition plus(BigDecimal moreQuantity, Money moreCost, Money moreValue, Money moreInterest) {
        return new TablePosition(
                line,
                security,
                quantity.add(moreQuantity),
                cost.plus(moreCost),
                value.plus(moreValue),
                interest.plus(moreInterest));
    }
}
