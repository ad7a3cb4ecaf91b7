package io.tuoguan.instruction.outbound;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import io.tuoguan.contract.model.BankAccountJson;
import io.tuoguan.contract.model.BankBalanceJson;
import io.tuoguan.contract.model.PaymentInTransitJson;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.cash.BankEntry;
import io.tuoguan.instruction.domain.cash.Coverage;
import io.tuoguan.instruction.domain.fund.Fund;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.State;
import io.tuoguan.instruction.store.AccountStore;
import io.tuoguan.instruction.store.BooksStore;
import io.tuoguan.instruction.store.EntryStore;
import io.tuoguan.instruction.store.InstructionStore;
import io.tuoguan.instruction.store.StatementStore;
import io.tuoguan.platform.db.InTurn;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells valuation which days of an account the bank's statements cover, after all the cash that moved on those days.
 * Its caller holds the fund's lock.
 */
@ApplicationScoped
public class CoverageReporter {

    /** How long before the last close the bank's balances are still sent. */
    private static final int RECENT_DAYS = 31;

    private final EntryStore entries;
    private final StatementStore statements;
    private final AccountStore accounts;
    private final InstructionStore instructions;
    private final BooksStore booksStore;
    private final LedgerMessages ledger;

    CoverageReporter(
            EntryStore entries,
            StatementStore statements,
            AccountStore accounts,
            InstructionStore instructions,
            BooksStore booksStore,
            LedgerMessages ledger) {
        this.entries = entries;
        this.statements = statements;
        this.accounts = accounts;
        this.instructions = instructions;
        this.booksStore = booksStore;
        this.ledger = ledger;
    }

    /** After the bank's word on a payment of that day, which matters only if a statement has already covered it. */
    public Uni<Void> sendIfStated(Fund fund, String currency, LocalDate day) {
        return statements
                .isStated(fund.code(), day)
                .chain(stated ->
                        stated ? send(fund, currency) : Uni.createFrom().voidItem());
    }

    public Uni<Void> send(Fund fund, Account account) {
        return booksStore
                .of(fund)
                .chain(books -> sendSince(fund, account, books.date().minusDays(RECENT_DAYS)));
    }

    private Uni<Void> send(Fund fund, String currency) {
        return accounts.get(fund.code(), currency).chain(account -> send(fund, account));
    }

    private Uni<Void> sendSince(Fund fund, Account account, LocalDate from) {
        return statements
                .coverage(fund.code(), account, from)
                .call(coverage -> putUnidentifiedInSuspense(fund, account, coverage))
                .chain(coverage -> report(fund.code(), account, coverage, from))
                .chain(report -> ledger.account(fund.code(), account.currency(), report));
    }

    /**
     * Before its day is covered, an unidentified entry may be something that the ledger assumes anyway, so it waits
     * until then.
     */
    private Uni<?> putUnidentifiedInSuspense(Fund fund, Account account, Coverage coverage) {
        return entries.open(fund.code())
                .map(open -> open.stream()
                        .filter(entry -> entry.currency().equals(account.currency())
                                && entry.match().isEmpty()
                                && !entry.inSuspense()
                                && coverage.covers(entry.date())
                                && entry.date().isAfter(fund.openingDate()))
                        .toList())
                .call(unknown -> entries.put(
                        fund.code(),
                        unknown.stream().map(BankEntry::nowInSuspense).toList()))
                .chain(unknown -> InTurn.map(unknown, entry -> ledger.intoSuspense(fund.code(), entry)));
    }

    private Uni<BankAccountJson> report(String fund, Account account, Coverage coverage, LocalDate from) {
        List<BankBalanceJson> balances = coverage.balances().entrySet().stream()
                .map(day -> new BankBalanceJson()
                        .date(day.getKey())
                        .amount(day.getValue().yuan()))
                .toList();
        Uni<List<PaymentInTransitJson>> inTransit =
                balances.isEmpty() ? Uni.createFrom().item(List.of()) : loadInTransit(fund, account.currency(), from);
        return inTransit.map(payments -> new BankAccountJson()
                .openedOn(account.opening().openedOn())
                .provenThrough(coverage.provenThrough())
                .inTransit(payments)
                .balances(balances));
    }

    private Uni<List<PaymentInTransitJson>> loadInTransit(String fund, String currency, LocalDate from) {
        return Uni.combine()
                .all()
                .unis(
                        instructions.unseen(fund, currency),
                        instructions.executedSince(fund, from),
                        entries.since(fund, from))
                .usingConcurrencyOf(1)
                .with((unseen, executed, stated) -> inTransit(currency, unseen, executed, stated));
    }

    /** The executed payments that no statement shows, or that one shows on another day than the bank reported. */
    private static List<PaymentInTransitJson> inTransit(
            String currency, List<Instruction> unseen, List<Instruction> executed, List<BankEntry> stated) {
        Map<String, LocalDate> shownOn = stated.stream()
                .filter(entry -> entry.currency().equals(currency))
                .collect(Collectors.toMap(BankEntry::match, BankEntry::date, (one, other) -> one));
        Function<Instruction, @Nullable LocalDate> shown = each -> shownOn.get(BankEntry.OWN + each.number());
        return Stream.concat(unseen.stream(), executed.stream().filter(each -> shown.apply(each) != null))
                .filter(each -> each.state() == State.EXECUTED
                        && each.request().legs().containsKey(currency)
                        && !Objects.equals(each.banking().executedOn(), shown.apply(each)))
                .map(each -> new PaymentInTransitJson()
                        .ref(each.request().ref())
                        .date(each.banking().executedOn())
                        .amount(requireNonNull(each.request().legs().get(currency))
                                .yuan())
                        .statedOn(shown.apply(each)))
                .toList();
    }
}
