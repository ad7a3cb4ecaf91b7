package io.tuoguan.instruction.domain.cash;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Money;
import io.tuoguan.core.Sha256;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of the bank's statement. It is stored as JSON, so its components' names are a stored format.
 *
 * @param amount negative for a debit
 * @param match empty while it is unidentified; else an instruction's or a settlement's key, or a clerk's classification
 * @param applied whether our balance has it. A debit waits if it would take cash that is reserved
 * @param noticeDate of an advance
 * @param nature what the bank itself says that it is, if it says
 * @param batch the end-to-end ids of the payments that it books together, where the bank does not state their amounts
 * @param inSuspense whether the ledger has been given it as cash that nothing accounts for
 * @param origin what tells it from another of the same day and amount; absent in what the first release stored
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
        @Nullable LocalDate noticeDate,
        @Nullable Nature nature,
        List<String> batch,
        boolean inSuspense,
        @Nullable Origin origin) {

    public static final String ADVANCE = "advance";

    /** How the match begins of an instruction's own entry, before its number. */
    public static final String OWN = "instruction:";

    /** How the match begins of an instruction's money that came back, before its number. */
    public static final String RETURN = "instruction:returned:";

    /** The match of an entry whose parts stand in its place. */
    public static final String SPLIT = "split";

    /** The match of two entries that undo each other, and are nothing else. */
    public static final String CANCELLED = "cancelled";

    public enum Nature {
        CHARGE,
        /** Money that goes back where it came from. */
        REVERSAL,
        INTEREST,
        /** Not the bank's word but ours: one of the parts that an entry was split into. */
        PART
    }

    public BankEntry {
        batch = requireNonNullElse(batch, List.of());
    }

    /** As the statement gives it, before it is matched. */
    public static BankEntry line(
            String currency, String ref, LocalDate date, Money amount, String text, String endToEndId) {
        return new BankEntry(
                currency, ref, date, amount, text, endToEndId, "", false, null, null, List.of(), false, null);
    }

    public BankEntry as(Nature stated) {
        return new BankEntry(
                currency,
                ref,
                date,
                amount,
                text,
                endToEndId,
                match,
                applied,
                noticeDate,
                stated,
                batch,
                inSuspense,
                origin);
    }

    public BankEntry batchOf(List<String> endToEndIds) {
        return new BankEntry(
                currency,
                ref,
                date,
                amount,
                text,
                endToEndId,
                match,
                applied,
                noticeDate,
                nature,
                endToEndIds,
                inSuspense,
                origin);
    }

    public BankEntry from(Origin stated) {
        return new BankEntry(
                currency,
                ref,
                date,
                amount,
                text,
                endToEndId,
                match,
                applied,
                noticeDate,
                nature,
                batch,
                inSuspense,
                stated);
    }

    public BankEntry under(String other) {
        return new BankEntry(
                currency,
                other,
                date,
                amount,
                text,
                endToEndId,
                match,
                applied,
                noticeDate,
                nature,
                batch,
                inSuspense,
                origin);
    }

    public BankEntry matching(String now, @Nullable LocalDate notice) {
        return new BankEntry(
                currency, ref, date, amount, text, endToEndId, now, applied, notice, nature, batch, inSuspense, origin);
    }

    public BankEntry nowApplied() {
        return new BankEntry(
                currency,
                ref,
                date,
                amount,
                text,
                endToEndId,
                match,
                true,
                noticeDate,
                nature,
                batch,
                inSuspense,
                origin);
    }

    public BankEntry nowInSuspense() {
        return new BankEntry(
                currency, ref, date, amount, text, endToEndId, match, applied, noticeDate, nature, batch, true, origin);
    }

    public boolean isOpen() {
        return match.isEmpty() || !applied;
    }

    /** The {@code index}th part of it, which is neither matched nor in our balance yet. */
    public BankEntry part(int index, Money share) {
        return line(currency, ref + "~" + index, date, share, text, "").as(Nature.PART);
    }

    public BankEntry ofPayment(String id) {
        return new BankEntry(
                currency, ref, date, amount, text, id, match, applied, noticeDate, nature, batch, inSuspense, origin);
    }

    /** Whether it has no end-to-end id of the form that we give, as a buyer's payment for our sale has not. */
    public boolean lacksOurId() {
        return batch.isEmpty() && !endToEndId.matches("[0-9A-F]{32}");
    }

    /** Under which valuation is told what it is. */
    public String movementRef() {
        return "entry-" + Sha256.of(currency + ref).substring(0, 32);
    }
}
