package io.tuoguan.valuation.domain.opening;

import io.tuoguan.core.Money;
import io.tuoguan.core.Refusal;
import io.tuoguan.core.table.Measure;
import io.tuoguan.core.table.TableBalance;
import io.tuoguan.core.table.TableCheck;
import io.tuoguan.core.table.TableContents;
import io.tuoguan.core.table.TableLine;
import io.tuoguan.core.table.ValuationTable;
import io.tuoguan.core.terms.Fee;
import io.tuoguan.core.terms.Terms;
import io.tuoguan.core.terms.TermsHistory;
import io.tuoguan.valuation.domain.close.ClosedDay;
import io.tuoguan.valuation.domain.input.Market;
import io.tuoguan.valuation.domain.input.Security;
import io.tuoguan.valuation.domain.input.Source;
import io.tuoguan.valuation.domain.ledger.Account;
import io.tuoguan.valuation.domain.ledger.Head;
import java.util.List;
import java.util.Optional;

/**
 * A fund opened from its manager's 估值表, whose prices stand until newer ones arrive.
 *
 * @param securities those that the security master did not have
 */
public record Takeover(ClosedDay day, List<Security> securities) {

    /** Refuses a table that does not add up. */
    public static Takeover of(ValuationTable table, Source file, TermsHistory history, Market known) {
        Refusal.ifAny(TableCheck.problems(table));
        TermsHistory.Version version = history.versionOn(table.date());
        TableContents contents = TableContents.of(table);
        OpeningBooks books = new OpeningBooks(table.date(), version, "接管 " + file.file());

        TakenPositions positions = new TakenPositions(table.date(), version.terms(), known, books);
        contents.positions()
                .forEach(position ->
                        positions.take(position, file.atRow(position.line().row())));
        Refusal.ifAny(positions.faults);
        contents.balances()
                .forEach(balance -> take(
                        balance,
                        version.terms(),
                        books,
                        file.atRow(balance.line().row())));
        Money gain =
                Money.sum(contents.positions(), position -> position.value().minus(position.cost()));
        new TakenClasses(table, version.terms(), books, file).take(gain);

        Source total = file.atRow(table.total(Measure.NET_ASSETS, ValuationTable.WHOLE_FUND)
                .orElseThrow()
                .row());
        return new Takeover(books.finish(total), positions.securities);
    }

    private static void take(TableBalance balance, Terms terms, OpeningBooks books, Source source) {
        Optional<Account> modelled =
                switch (balance.role()) {
                    case CASH -> Optional.of(Head.CASH.account());
                    case CASH_INTEREST -> Optional.of(Head.CASH_INTEREST.account());
                    case MANAGEMENT_FEE -> payable(terms, Fee.Kind.MANAGEMENT, false);
                    case CONTINGENT_MANAGEMENT_FEE -> payable(terms, Fee.Kind.MANAGEMENT, true);
                    case CUSTODY_FEE -> payable(terms, Fee.Kind.CUSTODY, false);
                    case SALES_SERVICE_FEE -> payable(terms, Fee.Kind.SALES_SERVICE, false);
                    case OTHER ->
                        Optional.of(Head.INCOME_PAYABLE.account())
                                .filter(unpaid -> terms.isMoneyFund()
                                        && balance.line().account().equals(unpaid.fourDigits()));
                };
        if (modelled.isPresent()) {
            books.balance(modelled.get(), balance.amount(), source);
        } else {
            TableLine line = balance.line();
            books.carry(Account.carried(line.account(), balance.ref()), balance.name(), balance.amount(), source);
            books.nameAccount(line.account(), line.path().get(0));
        }
    }

    /** A table tells a contingent fee from the fixed one by its name alone, so the terms' names are read the same way. */
    private static Optional<Account> payable(Terms terms, Fee.Kind kind, boolean contingent) {
        return terms.fees().entrySet().stream()
                .filter(entry -> entry.getValue().kind() == kind
                        && entry.getValue().name().contains("或有") == contingent)
                .findFirst()
                .map(entry -> Head.payable(entry.getKey(), entry.getValue()));
    }
}
