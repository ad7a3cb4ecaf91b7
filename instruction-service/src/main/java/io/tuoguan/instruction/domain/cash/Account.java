package io.tuoguan.instruction.domain.cash;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.core.Refusal;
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
            boolean sandbox) {
        /** The most that pain.001 allows. Release 1 took longer ones. */
        private static final int LONGEST_NUMBER = 34;

        /** Refuses a number that no payment message can hold. */
        public void requireUsableNumber() {
            if (hasLongNumber()) {
                throw Refusal.invalid(
                        "bad-value",
                        say(
                                "instruction.account.long-number",
                                Names.squeeze(number).length(),
                                LONGEST_NUMBER));
            }
        }

        /** Whether these particulars are the stored ones, with nothing changed but a number that was too long. */
        public boolean corrects(Opening stored) {
            return stored.hasLongNumber()
                    && stored.equals(
                            new Opening(name, stored.number, bank, bankCode, openedOn, openingBalance, sandbox));
        }

        private boolean hasLongNumber() {
            return Names.squeeze(number).length() > LONGEST_NUMBER;
        }
    }

    public Money free() {
        return balance.minus(reserved);
    }

    public boolean hasNumber(String number) {
        return Names.same(opening.number(), number);
    }
}
