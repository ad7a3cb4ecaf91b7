package io.tuoguan.valuation.domain.opening;

import io.tuoguan.core.Money;
import io.tuoguan.core.Note;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.valuation.domain.close.ClassFigures;
import io.tuoguan.valuation.domain.close.ClosedDay;
import io.tuoguan.valuation.domain.close.DailyIncome;
import io.tuoguan.valuation.domain.close.FundFigures;
import io.tuoguan.valuation.domain.close.Holding;
import io.tuoguan.valuation.domain.close.Memos;
import io.tuoguan.valuation.domain.close.Quoter;
import io.tuoguan.valuation.domain.close.Valuation;
import io.tuoguan.valuation.domain.input.Source;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Chart;
import io.tuoguan.valuation.domain.ledger.Head;
import io.tuoguan.valuation.domain.ledger.Journal;
import io.tuoguan.valuation.domain.ledger.SecurityAccounts;
import io.tuoguan.valuation.domain.ledger.Voucher;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gathers a fund's first balances into one voucher and its first valuation. */
final class OpeningBooks {

    private final LocalDate date;
    private final TermsHistory.Version terms;
    private final Journal journal;
    private final Journal.Draft draft;
    private final SortedMap<String, Holding> holdings = new TreeMap<>();
    private final SortedMap<String, ClassFigures> classes = new TreeMap<>();
    private final Map<String, String> carriedNames = new TreeMap<>();
    private final List<Note> notes = new ArrayList<>();

    OpeningBooks(LocalDate date, TermsHistory.Version terms, String memo) {

        this.date = date;
        this.terms = terms;
        this.journal = new Journal(date, List.of());
        this.draft = journal.draft(Voucher.Kind.OPENING, memo);
    }

    void hold(Holding holding, Source source) {
        holdings.put(holding.security(), holding);
        SecurityAccounts accounts = holding.accounts();
        draft.debit(accounts.cost(), holding.cost(), holding.quantity())
                .debit(accounts.coupon(), holding.accruedCoupon())
                .debit(accounts.gain(), holding.unrealisedGain())
                .from(source);
    }

    /** Debit positive. */
    void balance(Account account, Money amount, Source source) {
        draft.debit(account, amount).from(source);
    }

    void foreignCash(String currency, BigDecimal amount, Money yuan, Source source) {
        draft.debit(Head.FOREIGN_CASH.account(currency), yuan, amount).from(source);
    }

    void carry(Account account, String name, Money amount, Source source) {
        balance(account, amount, source);
        carriedNames.put(account.id(), name);
    }

    /** Keeps the producer's name for a four-digit account that AMAC's chart does not have. */
    void nameAccount(String fourDigits, String name) {
        if (Chart.name(fourDigits).isEmpty()) {
            carriedNames.put(fourDigits, name);
        }
    }

    void shareClass(
            String code,
            BigDecimal units,
            Money netAssets,
            Money unrealised,
            BigDecimal distributedPerUnit,
            Source source) {
        if (terms.terms().isMoneyFund() && !netAssets.equals(Money.of(units))) {
            throw Refusal.invalid(source.fault(
                    "bad-value",
                    "amount",
                    "class %s of a money fund must have net assets equal to its %s units; income that is not carried yet is a payable"
                            .formatted(code, Money.of(units))));
        }
        ClassFigures figures =
                ClassFigures.of(code, netAssets, units, unrealised, distributedPerUnit, null, terms.terms());
        classes.put(code, figures);
        draft.debit(Head.CAPITAL.account(code), Money.of(units).negate(), units)
                .credit(
                        Head.REALISED_PROFIT.account(code),
                        figures.undistributed().minus(unrealised))
                .credit(Head.UNREALISED_PROFIT.account(code), unrealised)
                .from(source);
    }

    /** So that the 7-day yield goes on from the manager's figures. */
    void earlierIncomes(String code, List<BigDecimal> per10k) {
        if (!per10k.isEmpty()) {
            classes.computeIfPresent(
                    code,
                    (same, figures) ->
                            figures.with(new DailyIncome(figures.netAssets(), Money.ZERO, Money.ZERO, per10k, null)));
        }
    }

    void note(String code, String subject, String message) {
        notes.add(new Note(code, subject, message));
    }

    /** Refuses unless assets less liabilities equal the classes' net assets. */
    ClosedDay finish(Source classRow) {
        Money claimed = Money.sum(classes.values(), ClassFigures::netAssets);
        if (!draft.imbalance().isZero()) {
            throw Refusal.invalid(classRow.fault(
                    "opening-unbalanced",
                    null,
                    "at the prices of %s, assets less liabilities are %s but the classes' net assets are %s, a difference of %s"
                            .formatted(date, claimed.plus(draft.imbalance()), claimed, draft.imbalance())));
        }
        draft.post("资产 − 负债 = 各类净资产之和 " + claimed);
        List<Holding> held = List.copyOf(holdings.values());
        Quoter.staleNotes(held, date).forEach(notes::add);
        return new ClosedDay(
                new Valuation(
                        date,
                        terms.number(),
                        List.copyOf(classes.values()),
                        held,
                        journal.balances(),
                        List.of(),
                        carriedNames,
                        notes,
                        FundFigures.NONE,
                        List.of(),
                        Memos.none()),
                journal.vouchers());
    }
}
