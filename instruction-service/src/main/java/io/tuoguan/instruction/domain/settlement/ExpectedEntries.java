package io.tuoguan.instruction.domain.settlement;

import io.tuoguan.core.Money;
import io.tuoguan.instruction.domain.books.Obligation;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.instruction.domain.situation.Situation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the open items that the bank's entries settle where no instruction of ours moved the cash, as with a
 * subscription.
 */
public final class ExpectedEntries {

    /** How many days before its date an entry may still be an obligation's. */
    private static final int EARLY_DAYS = 5;

    /** What an obligation, or the part of it that has this key, still lacks. */
    private record Lack(Obligation due, String key, Money amount) {
        boolean isMetBy(BankEntry entry) {
            return amount.equals(entry.amount())
                    && due.currency().equals(entry.currency())
                    && !entry.date().plusDays(EARLY_DAYS).isBefore(due.date());
        }
    }

    private ExpectedEntries() {}

    /**
     * The unidentified entries that are exactly what an obligation, or one part of it, still lacks, each matched to the
     * oldest such. An instruction that is not released has paid nothing, so it does not keep an entry from its
     * obligation.
     */
    public static List<BankEntry> identified(Situation whole) {
        Situation situation = whole.keeping(each -> each.state() == State.RELEASED || each.state() == State.EXECUTED);
        List<BankEntry> unknown = whole.entries().stream()
                .filter(entry -> entry.match().isEmpty()
                        && entry.nature() != BankEntry.Nature.REVERSAL
                        && !mayBeOurOwn(entry, situation))
                .toList();
        List<BankEntry> matched = new ArrayList<>();
        List<Lack> lacks = unknown.isEmpty() ? List.of() : lacks(situation);
        for (BankEntry entry : unknown) {
            Optional<Lack> met =
                    lacks.stream().filter(lack -> lack.isMetBy(entry)).findFirst();
            if (met.isPresent()) {
                matched.add(entry.matching(met.get().key(), null));
                lacks = lacks(situation.withEntries(matched));
            }
        }
        return matched;
    }

    /** Whole obligations come first, and then those of their parts of which nothing is paid. */
    private static List<Lack> lacks(Situation situation) {
        Settlements settlements = new Settlements(situation);
        List<Obligation> owed = situation.books().obligations().stream()
                .filter(settlements::isOurs)
                .sorted(Comparator.comparing(Obligation::date))
                .toList();
        return Stream.concat(
                        owed.stream().map(due -> new Lack(due, due.key(), settlements.left(due, due.key()))),
                        owed.stream().flatMap(due -> due.parts().stream()
                                .filter(part -> settlements.left(due, part.id()).equals(part.amount()))
                                .map(part -> new Lack(due, part.id(), part.amount()))))
                .toList();
    }

    /**
     * An entry without an id settles no doubt about a released payment, but it must not be taken for something else
     * either.
     */
    private static boolean mayBeOurOwn(BankEntry entry, Situation situation) {
        return entry.lacksOurId()
                && situation.instructions().stream()
                        .anyMatch(each -> each.state() == State.RELEASED
                                && entry.amount().equals(each.request().legs().get(entry.currency())));
    }
}
