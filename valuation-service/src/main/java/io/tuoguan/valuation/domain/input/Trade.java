package io.tuoguan.valuation.domain.input;

import io.tuoguan.core.Decimals;
import io.tuoguan.core.Fault;
import io.tuoguan.core.Money;
import io.tuoguan.core.sheet.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A purchase or a sale.
 *
 * @param amount in yuan before {@code fees}; for a bond, with its accrued interest
 * @param interest the accrued interest in {@code amount}, where the confirmation states it
 */
public record Trade(
        LocalDate date,
        String ref,
        String security,
        Side side,
        BigDecimal quantity,
        Money amount,
        Money fees,
        @Nullable Money interest,
        LocalDate settleDate,
        @Nullable String counterparty,
        @Nullable String settlementMethod,
        Source source)
        implements Fact {

    /** Within a day buys come first, so that what was bought can be sold. */
    public static final Comparator<Trade> BOOKING_ORDER =
            Comparator.comparing(Trade::date).thenComparing(Trade::side).thenComparing(Trade::ref);

    private static final List<String> COLUMNS =
            List.of("date", "ref", "security", "side", "quantity", "amount", "fees", "settle_date");

    public enum Side {
        BUY,
        SELL
    }

    public static List<Trade> read(Source file, byte[] bytes) {
        return Table.read(file.file(), bytes, COLUMNS).map(row -> {
            Trade trade = new Trade(
                    row.date("date"),
                    row.text("ref"),
                    row.code("security"),
                    row.choice("side", Side.class),
                    row.positive("quantity"),
                    row.money("amount", row::positive),
                    row.has("fees") ? row.money("fees", row::notNegative) : Money.ZERO,
                    row.optional("interest", column -> row.money(column, row::notNegative)),
                    row.date("settle_date"),
                    row.optional("counterparty", row::text),
                    row.optional("settlement_method", row::text),
                    file.atRow(row.number()));
            row.check(!trade.settleDate().isBefore(trade.date()), "settle_date", "is before the trade date");
            return trade;
        });
    }

    /** Negative for a purchase. */
    public Money cashIn() {
        return (side == Side.BUY ? amount.negate() : amount).minus(fees);
    }

    /** The same securities for the same cash, whatever the dates and the split into fees. */
    public boolean settlesLike(Trade other) {
        return security.equals(other.security)
                && Decimals.same(quantity, other.quantity)
                && cashIn().equals(other.cashIn());
    }

    public Fault oversale(BigDecimal held) {
        return source.fault(
                "oversale",
                "quantity",
                "trade %s sells %s of %s on %s, but the fund holds %s"
                        .formatted(ref, Decimals.plain(quantity), security, date, Decimals.plain(held)));
    }

    @Override
    public String identity() {
        return "trade " + ref;
    }
}
