package io.tuoguan.instruction.domain.cash;

import io.tuoguan.core.Money;
import io.tuoguan.instruction.domain.instruction.Instruction;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A line of the bank's statement. It is stored as JSON, so its components' names are a stored format.
 *
 * @param amount negative for a debit
 * @param match empty while it is unidentified; else an instruction's or a settlement's key, or a clerk's classification
 * @param applied whether our balance has it. A debit waits if it would take cash that is reserved
 * @param noticeDate of an advance
 */
public record BankEntry(
        String currency,
        String ref,
        LocalDate date,
        Money amount,
        String text,
        String endToEndId,
        String match,
        boolean applied,
        @Nullable LocalDate noticeDate) {

    public static final String ADVANCE = "advance";

    public static String matchOf(Instruction instruction) {
        return "instruction:" + instruction.number();
    }

    public BankEntry matching(String now, @Nullable LocalDate notice) {
        return new BankEntry(currency, ref, date, amount, text, endToEndId, now, applied, notice);
    }

    public BankEntry nowApplied() {
        return new BankEntry(currency, ref, date, amount, text, endToEndId, match, true, noticeDate);
    }

    public boolean isOpen() {
        return match.isEmpty() || !applied;
    }

    /** Without an end-to-end id it can only confirm what the bank has already said, and settles no doubt. */
    public boolean isPaymentOf(Instruction instruction) {
        return amount.equals(instruction.request().legs().get(currency))
                && (endToEndId.isEmpty()
                        ? date.equals(instruction.banking().executedOn())
                        : endToEndId.equals(instruction.endToEndId()));
    }

    public boolean isSameLineAs(BankEntry other) {
        return date.equals(other.date) && amount.equals(other.amount);
    }
}
