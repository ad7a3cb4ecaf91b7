package io.tuoguan.valuation.domain.input;

import io.tuoguan.core.Money;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Cash that moved at the bank for something that is neither a fee nor a trade.
 *
 * @param amount in {@code currency}, and positive when it comes in
 * @param claim of a liquidation, which it pays
 */
public record Transfer(
        String ref,
        LocalDate date,
        Kind kind,
        String currency,
        Money amount,
        String memo,
        @Nullable String claim,
        Source source)
        implements Fact {

    public enum Kind {
        INTEREST,
        EXPENSE,
        BROKER,
        FUTURES,
        DEPOSIT,
        IPO,
        DIVIDEND,
        ADVANCE,
        /** One side of a currency exchange. The two differ by the gain or loss on it. */
        EXCHANGE,
        OTHER
    }

    @Override
    public String identity() {
        return "transfer " + ref;
    }
}
