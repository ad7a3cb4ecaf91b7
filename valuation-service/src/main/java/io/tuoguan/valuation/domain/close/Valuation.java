package io.tuoguan.valuation.domain.close;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Money;
import io.tuoguan.core.Note;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Posting;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A fund at the end of a day: all that the next close needs, and all that a reader is shown. It is stored as JSON, so
 * its components' names are a stored format.
 *
 * @param balances every account of the ledger that is not at nothing
 * @param carriedNames the producer's names for what was taken over and is not modelled, by account
 */
public record Valuation(
        LocalDate date,
        int termsVersion,
        List<ClassFigures> classes,
        List<Holding> holdings,
        List<Posting> balances,
        List<Unsettled> unsettled,
        Map<String, String> carriedNames,
        List<Note> notes,
        FundFigures figures) {

    public Valuation {
        figures = requireNonNullElse(figures, FundFigures.NONE);
        Money inLedger = Money.sum(
                balances.stream()
                        .filter(balance -> balance.account().isInNetAssets())
                        .toList(),
                Posting::amount);
        Money inClasses = Money.sum(classes, ClassFigures::netAssets);
        if (!inLedger.equals(inClasses)) {
            throw new IllegalArgumentException(
                    "The ledger has %s on %s but the classes have %s".formatted(inLedger, date, inClasses));
        }
    }

    public Money netAssets() {
        return Money.sum(classes, ClassFigures::netAssets);
    }

    /** With each 3xxx account that is in credit. */
    public Money liabilities() {
        Predicate<Posting> owed = balance -> balance.account().code().startsWith("2")
                || (balance.account().code().startsWith("3") && balance.amount().signum() < 0);
        return Money.sum(balances.stream().filter(owed).toList(), Posting::amount)
                .negate();
    }

    public Money assets() {
        return netAssets().plus(liabilities());
    }

    /** Of an account, or of all those under it. */
    public Money balance(Account group) {
        return Money.sum(balancesUnder(group), Posting::amount);
    }

    public List<Posting> balancesUnder(Account group) {
        return balances.stream()
                .filter(balance -> balance.account().isUnder(group))
                .toList();
    }

    public Optional<ClassFigures> shareClass(String code) {
        return classes.stream()
                .filter(figures -> figures.shareClass().equals(code))
                .findFirst();
    }

    public Optional<Holding> holding(String security) {
        return holdings.stream()
                .filter(holding -> holding.security().equals(security))
                .findFirst();
    }

    /** The classes that have units, and so a NAV. */
    public List<ClassFigures> liveClasses() {
        return classes.stream().filter(figures -> figures.nav() != null).toList();
    }
}
