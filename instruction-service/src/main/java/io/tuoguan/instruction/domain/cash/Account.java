package io.tuoguan.instruction.domain.cash;

import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A custody account (托管账户) in one currency. */
public record Account(String currency, Opening opening, Money balance, Money reserved) {

    /** The contract's {@code AccountOpening}. It is stored as JSON. */
    public record Opening(
            String name,
            String number,
            String bank,
            @Nullable String bankCode,
            LocalDate openedOn,
            Money openingBalance,
            boolean sandbox) {}

    public Money free() {
        return balance.minus(reserved);
    }

    public boolean hasNumber(String number) {
        return Names.same(opening.number(), number);
    }
}
