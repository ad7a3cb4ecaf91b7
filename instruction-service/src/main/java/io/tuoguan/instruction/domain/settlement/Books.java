package io.tuoguan.instruction.domain.settlement;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Money;
import io.tuoguan.core.Names;
import io.tuoguan.instruction.domain.instruction.Instruction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What valuation has told us: the contract's {@code BooksUpdate}, added up over time. It is stored as JSON. */
public record Books(
        long revision,
        LocalDate date,
        List<Held> holdings,
        List<Obligation> obligations,
        List<FeeDue> feesDue,
        List<FeePaid> feePayments,
        List<String> booked,
        List<Claim> claims) {

    /** How long before the last close anything that has settled is still looked at. */
    public static final int RECENT_DAYS = 120;

    public record Held(String security, BigDecimal quantity) {}

    /** {@code amount} is in yuan, and positive when it comes in. */
    public record Obligation(Settlement.Kind kind, @Nullable String ref, LocalDate date, Money amount) {

        public String key() {
            return Names.of(kind) + ":" + (ref == null ? date : ref);
        }
    }

    public record FeeDue(String fee, LocalDate through, Money amount) {}

    public record FeePaid(String fee, LocalDate date, Money amount) {}

    /** One payment of a liquidation. {@code payee} is the purpose of the standing payee that it must go to. */
    public record Claim(
            String ref,
            Rank rank,
            String name,
            Money amount,
            @Nullable String payee) {}

    /** In the order of payment. */
    public enum Rank {
        COST,
        TAX,
        DEBT,
        HOLDERS
    }

    public Books {
        claims = requireNonNullElse(claims, List.of());
    }

    public Books(
            long revision,
            LocalDate date,
            List<Held> holdings,
            List<Obligation> obligations,
            List<FeeDue> feesDue,
            List<FeePaid> feePayments,
            List<String> booked) {
        this(revision, date, holdings, obligations, feesDue, feePayments, booked, List.of());
    }

    public Books with(List<Claim> fixed) {
        return new Books(revision, date, holdings, obligations, feesDue, feePayments, booked, fixed);
    }

    /** Until valuation's first message. */
    public static Books empty(LocalDate opened) {
        return new Books(0, opened, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    }

    /** An update leaves out what the ledger has settled, though the bank may not have, so we keep that. */
    public Books updatedBy(Books update) {
        Stream<Obligation> past = obligations.stream()
                .filter(each -> !each.date().isAfter(update.date) && each.date().isAfter(update.recent()));
        Map<String, FeeDue> fees = new TreeMap<>();
        Stream.concat(feesDue.stream(), update.feesDue.stream()).forEach(due -> fees.put(due.fee(), due));
        return new Books(
                update.revision,
                update.date,
                update.holdings,
                Stream.concat(past, update.obligations.stream()).toList(),
                List.copyOf(fees.values()),
                update.feePayments,
                update.booked,
                claims);
    }

    public LocalDate recent() {
        return date.minusDays(RECENT_DAYS);
    }

    public Optional<Obligation> obligation(String key) {
        return obligations.stream().filter(each -> each.key().equals(key)).findFirst();
    }

    public Optional<FeeDue> feeDue(String fee) {
        return feesDue.stream().filter(due -> due.fee().equals(fee)).findFirst();
    }

    public Money paidSince(FeeDue due) {
        return Money.sum(
                feePayments.stream()
                        .filter(paid ->
                                paid.fee().equals(due.fee()) && paid.date().isAfter(due.through()))
                        .toList(),
                FeePaid::amount);
    }

    public BigDecimal held(String security) {
        return holdings.stream()
                .filter(each -> each.security().equals(security))
                .map(Held::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Whether a fee or a trade, which is not void, is still missing from these figures. */
    public boolean lacks(Instruction instruction) {
        LocalDate executed = instruction.banking().executedOn();
        return !booked.contains(instruction.endToEndId()) && (executed == null || executed.isAfter(recent()));
    }
}
