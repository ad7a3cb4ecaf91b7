package io.tuoguan.instruction.domain.settlement;

import io.tuoguan.core.Money;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.situation.Situation;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that an unidentified entry of the bank may be, for a clerk to choose: an open item that it {@code settles},
 * or the instruction whose money it {@code returns}.
 *
 * @param amount what is left of it, positive when it comes in
 */
public record Candidate(
        @Nullable String settles,
        @Nullable Integer returns,
        @Nullable String what,
        @Nullable LocalDate date,
        Money amount) {

    /** Those in the entry's currency and direction, the nearest in amount first and then the nearest in date. */
    public static List<Candidate> of(BankEntry entry, Situation situation, List<Instruction> executed) {
        if (!entry.match().isEmpty()) {
            return List.of();
        }
        Settlements settlements = new Settlements(situation);
        return Stream.of(items(entry, settlements), fees(entry, settlements), payments(entry, executed))
                .flatMap(Function.identity())
                .filter(each -> each.amount.signum() == entry.amount().signum())
                .sorted(Comparator.comparing((Candidate each) ->
                                each.amount.minus(entry.amount()).abs())
                        .thenComparingLong(each -> each.date == null
                                ? Long.MAX_VALUE
                                : Math.abs(each.date.toEpochDay() - entry.date().toEpochDay())))
                .toList();
    }

    /** A part of a net amount may have been paid by itself. */
    private static Stream<Candidate> items(BankEntry entry, Settlements settlements) {
        return settlements.situation().books().obligations().stream()
                .filter(due -> due.currency().equals(entry.currency()) && settlements.isOurs(due))
                .flatMap(due -> Stream.concat(
                        Stream.of(new Candidate(
                                due.key(), null, due.what(), due.date(), settlements.left(due, due.key()))),
                        due.parts().stream()
                                .filter(part -> due.parts().size() > 1)
                                .map(part -> new Candidate(
                                        part.id(), null, null, due.date(), settlements.left(due, part.id())))));
    }

    private static Stream<Candidate> fees(BankEntry entry, Settlements settlements) {
        return settlements.situation().books().feesDue().stream()
                .flatMap(due -> settlements.fee(due).stream())
                .filter(fee -> fee.currency().equals(entry.currency()))
                .map(fee -> new Candidate(fee.key(), null, null, fee.date(), fee.uninstructed()));
    }

    /** No more can come back than was paid. */
    private static Stream<Candidate> payments(BankEntry entry, List<Instruction> executed) {
        return executed.stream()
                .filter(each -> !each.payDate().isAfter(entry.date()))
                .map(each -> new Candidate(
                        null,
                        each.number(),
                        each.request().payeeName(),
                        each.payDate(),
                        each.request()
                                .legs()
                                .getOrDefault(entry.currency(), Money.ZERO)
                                .negate()))
                .filter(each -> entry.amount().signum() > 0 && each.amount.compareTo(entry.amount()) >= 0);
    }
}
