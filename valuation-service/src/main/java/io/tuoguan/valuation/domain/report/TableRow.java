package io.tuoguan.valuation.domain.report;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Money;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of our 估值表.
 *
 * @param depth 0 for a four-digit account or a total, and one more for each level under it
 * @param beside an indicator, which stands in the name's column
 */
record TableRow(
        String code,
        String name,
        int depth,
        @Nullable BigDecimal beside,
        @Nullable BigDecimal quantity,
        @Nullable Money cost,
        @Nullable Money value,
        @Nullable Priced priced) {

    static final TableRow BLANK = new TableRow("", "", 0, null, null, null, null, null);

    /** What only a security's own row has. */
    record Priced(String currency, BigDecimal rate, BigDecimal price, String remark) {}

    static TableRow amount(String code, String name, int depth, @Nullable Money cost, Money value) {
        return new TableRow(code, name, depth, null, null, cost, value, null);
    }

    static TableRow indicator(String label, int depth, @Nullable BigDecimal figure) {
        return new TableRow(label, "", depth, figure, null, null, null, null);
    }

    /** A row that adds these up. */
    static TableRow total(String code, String name, int depth, List<TableRow> rows) {
        return amount(
                code,
                name,
                depth,
                Money.sum(rows, row -> requireNonNullElse(row.cost, Money.ZERO)),
                Money.sum(rows, row -> requireNonNullElse(row.value, Money.ZERO)));
    }
}
