package io.tuoguan.valuation.domain.opening;

import io.tuoguan.core.Money;
import io.tuoguan.core.sheet.Sheet;
import io.tuoguan.core.sheet.Table;
import io.tuoguan.valuation.domain.input.Source;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A row of an opening file. What {@code key}, {@code quantity} and {@code amount} mean depends on its kind. */
public record OpeningRow(Kind kind, String key, BigDecimal quantity, BigDecimal amount, Source source) {

    public enum Kind {
        /** A security, its quantity and its clean cost. For a deposit, a repo or a money fund's bond, the amount with interest. */
        POSITION,
        CASH,
        /** A currency, the amount in it, and that in yuan. */
        FOREIGN_CASH,
        /** Interest accrued on the cash. */
        CASH_INTEREST,
        /** A fee's id and what has accrued. */
        FEE_PAYABLE,
        /** A money fund's income that is not yet carried into units. */
        INCOME_PAYABLE,
        /** A class, its units and its net assets. */
        CLASS,
        /** A class and the unrealised part of its undistributed profit. */
        UNREALISED,
        /** A class and all that one unit has been paid so far, for the cumulative NAV. */
        DISTRIBUTED,
        /** A money fund's class, how many days before the opening day, and its income per 10,000 units then. */
        INCOME_PER_10K
    }

    public static List<OpeningRow> read(Source file, List<Sheet> sheets) {
        Set<String> seen = new HashSet<>();
        return Table.find(sheets, List.of("kind", "key", "quantity", "amount")).map(row -> {
            Kind kind = row.choice("kind", Kind.class);
            String key =
                    switch (kind) {
                        case CASH, CASH_INTEREST -> "";
                        case INCOME_PAYABLE -> row.has("key") ? row.code("key") : "";
                        case FEE_PAYABLE -> row.code("key").toLowerCase(Locale.ROOT);
                        default -> row.code("key");
                    };

            BigDecimal quantity =
                    switch (kind) {
                        case POSITION, FOREIGN_CASH -> row.positive("quantity");
                        case CLASS -> row.money("quantity", row::notNegative).yuan();
                        case INCOME_PER_10K -> BigDecimal.valueOf(row.whole("quantity"));
                        default -> BigDecimal.ZERO;
                    };
            row.check(
                    seen.add(kind + key + (kind == Kind.INCOME_PER_10K ? "/" + quantity : "")),
                    "kind",
                    "is given twice" + (key.isEmpty() ? "" : " for " + key));
            BigDecimal amount =
                    switch (kind) {
                        case DISTRIBUTED -> row.notNegative("amount");
                        case INCOME_PER_10K -> row.decimal("amount");
                        case POSITION, FEE_PAYABLE, CLASS ->
                            row.money("amount", row::notNegative).yuan();
                        default -> row.money("amount", row::decimal).yuan();
                    };
            row.check(
                    kind != Kind.CLASS || quantity.signum() == amount.signum(),
                    "amount",
                    "cannot be 0 unless the units are, nor the reverse");
            return new OpeningRow(kind, key, quantity, amount, file.atRow(row.number()));
        });
    }

    Money money() {
        return Money.of(amount);
    }
}
